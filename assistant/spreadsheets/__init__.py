"""Reading and writing CSV and XLSX files, as French offices save and open them."""
