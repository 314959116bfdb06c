"""Browsing and adapting the doctrine: pages, cards, spreadsheets, and the preview of a change."""
