"""All that Ronda keeps, in Redis: documents, sectors, reports, keys and the audit log."""
