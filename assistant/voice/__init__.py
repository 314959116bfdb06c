"""Speech into a stored call: the microphone, streams and uploads, and the sound that is kept."""
