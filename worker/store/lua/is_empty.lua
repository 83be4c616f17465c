-- @read-only
return #lasting_keys() == 0
