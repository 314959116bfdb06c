# The names that logs give to their columns and keys. Case, accents, punctuation and "de", "l'"... do not count.

columns:
  text:
    [texte, text, texte de l'appel, observations, observation, motif, motif de l'appel, description, transcription,
     retranscription, transcript, verbatim, récit, propos, turns]
  # Read after the column above, or in its place.
  maybe_text:
    [commentaire, commentaires, notes, note, message, libellé, objet, résumé, contenu, détails, remarques, remarque, appel,
     compte rendu, complément, compléments, précisions, circonstances, content, sentence, phrase, paroles, réplique]
  id:
    [id, identifiant, "n°", "no", n, num, numéro, référence, réf, id de l'appel, call id, "n° d'appel", numéro d'appel,
     "n° d'intervention", numéro d'intervention, dossier, "n° de dossier", numéro de dossier]
  date: [date, date de l'appel, date et heure, date et heure de l'appel, horodatage, jour, datetime, timestamp, started at, at,
         created at, créé le, reçu le]
  time: [heure, heure de l'appel, time]
  taker: [opérateur, opératrice, stationnaire, agent, preneur d'appel, taker, call taker, operator]
  # With this column, a row is one turn, and rows that follow each other with one id are one call.
  speaker:
    [locuteur, interlocuteur, intervenant, orateur, participant, qui, rôle, nom du locuteur, speaker, speaker name,
     speaker label, speaker id, speaker display name, role, who]
  # Where a transcription tool puts a turn, from the start of the recording.
  start: [start, start time, start offset, offset]
  end: [end, end time, end offset, stop]
  duration: [duration, dur]

# A header that merely holds one of these words, and none of `about`: "TXT_TRANSCRIPTION".
text_words:
  # The call's own words. This column is read first, and the other text columns after it.
  transcript: [transcription, transcriptions, retranscription, retranscriptions, transcript, verbatim]
  # The text, if no column has a known name.
  text: [texte, text, txt, motif, observation, observations, description, récit, propos, commentaire, commentaires]
  about:
    [id, "n°", "no", num, numéro, réf, code, type, date, dt, heure, time, at, durée, duration, statut, status, état, langue,
     language, auteur, par, qualité, score, confiance, confidence, fichier, file, lien, url, modèle, model, longueur, pas,
     sans, aucune]

# A header that is not above is a date or a time if it holds one of these words, and none of `other`.
words:
  date: [date, dt, horodatage, horodate, datetime, timestamp, gdh]
  time: [heure, hr, time]
  other: [naissance, naiss, birth, fin, end, clôture, retour, arrivée, départ, modification, maj, export, édition, durée]

turns:
  # In a table of turns with no id, the column that tells the calls apart.
  call: [appel, call, conversation, conversation id, fichier, file, filename, enregistrement, recording]
  # In JSON, the list of a call's turns.
  list:
    [turns, segments, utterances, transcription, transcript, audio segments, chunks, entries, messages, dialogue,
     conversation, répliques, phrases, sentences, snippets]
