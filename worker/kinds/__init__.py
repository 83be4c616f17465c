"""A module for each kind of job, with `run(work, watcher) -> Output` and perhaps `warm_up()`."""
