# The names that logs give to their columns and speakers. Case, accents, punctuation and "de", "l'"... do not count.

columns:
  text:
    [texte, text, texte de l'appel, observations, observation, motif, motif de l'appel, description, transcription,
     transcript, verbatim, récit, propos, turns]
  # Read only when no column above is there.
  maybe_text: [commentaire, commentaires, notes, note, message, libellé, objet, résumé, contenu, détails, remarques, appel]
  id:
    [id, identifiant, "n°", "no", n, num, numéro, référence, réf, id de l'appel, call id, "n° d'appel", numéro d'appel,
     "n° d'intervention", numéro d'intervention, dossier, "n° de dossier", numéro de dossier]
  date: [date, date de l'appel, date et heure, date et heure de l'appel, horodatage, jour, datetime, timestamp, started at, at]
  time: [heure, heure de l'appel, time]
  taker: [opérateur, opératrice, stationnaire, agent, preneur d'appel, taker, call taker, operator]
  # With this column, a row is one turn, and rows that follow each other with one id are one call.
  speaker: [locuteur, interlocuteur, speaker]

speakers:
  caller: [appelant, appelante, requérant, requérante, témoin, caller]
  operator: [opérateur, opératrice, op, stationnaire, pompier, pompiers, CTA, ARM, régulateur, operator]
