"""From supervisors' corrections to a model of the service's own."""
