"""What supervisors do with stored calls: check, find, correct, count, export and erase them."""
