-- @read-only @revisions
return promotion()
