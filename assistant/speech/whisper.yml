# What Whisper is told it has just heard. It then favours this vocabulary, and this way of writing.
prompt: ""

# Whisper learnt from subtitles, and fills a sound without words with their credits. A sentence that holds one of
# these is removed. Case, accents and punctuation do not count.
phantoms:
  - amara org
  - sous titres realises
  - sous titres par
  - sous titrage
  - merci d'avoir regardé cette vidéo
  - abonnez-vous
