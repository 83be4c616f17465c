"""A module for each resource. The app registers the `blueprint` of every one."""
