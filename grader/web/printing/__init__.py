"""Printed sheets and their answer keys."""
