"""Job records, stored documents and the Celery app: the only place that knows Redis keys."""
