"""How a worker runs jobs: in a child process that it watches and can kill."""
