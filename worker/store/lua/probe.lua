-- @new-work
-- Redis refuses to start this script whenever it would refuse a write.
return 1
