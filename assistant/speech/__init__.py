"""Audio to utterances: decoding, end of speech, and recognition by Vosk or Whisper. No sound leaves the machine."""
