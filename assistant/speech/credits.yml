# Whisper learnt from subtitles, and fills a sound without words with their credits. An utterance is cut where one
# of these begins.
- Sous-titres réalisés
- Sous-titres par
- Sous-titré par
- Sous-titrage
- Merci d'avoir regardé
- Abonnez-vous
