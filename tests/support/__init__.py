"""Builders and independent reference solutions that the tests share."""
