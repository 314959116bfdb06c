"""Stored calls, their JSON API, and the incidents that several calls share."""
