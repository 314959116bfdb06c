# What speech recognition hears, and what was meant.
