"""What all routes share: reading requests, answering, errors and the OpenAPI document."""
