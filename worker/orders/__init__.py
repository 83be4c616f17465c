"""Drafts of orders: schedules put on the calendar, and amendments that change only what they must."""
