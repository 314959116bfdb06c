# How transcripts name their speakers, and how each side talks. Case, accents and punctuation do not count.

# Labels, with or without a number, that are enough to make a text a dialogue.
caller: [appelant, appelante, requérant, requérante, témoin, caller]
operator:
  [opérateur, opératrice, op, opé, stationnaire, pompier, pompiers, sapeur-pompier, sapeurs-pompiers, CTA, ARM,
   régulateur, régulatrice, médecin régulateur, preneur d'appel, chef de salle, operator, dispatcher, call taker]

# The first word of other labels. Notes use these too ("Victime : 60 ans"), so one alone makes no dialogue.
caller_side:
  [req, app, appt, demandeur, demandeuse, victime, patient, patiente, blessé, blessée, épouse, époux, mari, femme,
   conjoint, conjointe, compagne, compagnon, mère, père, maman, papa, fils, fille, frère, sœur, enfant, grand, ami, amie,
   voisin, voisine, passant, passante, collègue, dame, homme, conducteur, conductrice, client, cliente, usager, user,
   customer]
# People who may call, or take a call: their words tell.
either_side: [médecin, docteur, dr, infirmier, infirmière, agent, samu, police, gendarme, assistant, m, mme, monsieur, madame]
# What transcription tools call a voice, before its number or letter.
voices: [speaker, spk, locuteur, intervenant, interlocuteur, orateur, haut-parleur, participant, voix, personne, canal, channel]
# The labels of an interview. Where a text has both, a full stop may stand for the colon: "Q. Il respire ?".
questions: [q, question]
answers: [r, rép, réponse, a]

# Before a colon, these are a field of a form: the whole line is the caller's.
fields:
  [adresse, lieu, commune, ville, rue, étage, code, digicode, bâtiment, porte, accès, tél, téléphone, numéro, nom, prénom,
   âge, sexe, motif, nature, état, bilan, conscience, conscient, consciente, inconscient, inconsciente, respiration,
   respire, ventilation, pouls, saignement, saigne, hémorragie, douleur, antécédents, atcd, traitement, victimes, blessés,
   nombre, feu, fumée, flammes, date, heure, durée, observations, remarque, note]
# A label has none of these words: they belong to a sentence, or describe a sound.
never_in_a_label:
  [je, j, tu, il, ils, elle, elles, "on", nous, vous, c, ne, n, pas, plus, est, dit, oui, non, si, mais, alors, donc, bon,
   voilà, allô, attention, important, écoutez, surtout, ensuite, musique, inaudible, silence, bruit, bruits, rires,
   pleurs, cris, sonnerie, blank]

# Before a colon, these show that the operator is still speaking: "Attention : ...".
operator_goes_on: [attention, important, écoutez, surtout, ensuite, alors, donc, bon, vous, je, j, si]
# A text whose first line ends so is one call, even with no label.
greetings: [j'écoute, je vous écoute, quelle est votre urgence]
# Lines with dashes are a dialogue if they open on the service's name and one of these: "Les pompiers, bonjour".
hellos: [bonjour, bonsoir]
# After a question, a line that starts so answers it.
replies: [oui, non, si, ouais]

# These tell the sides apart when the labels do not.
operator_says:
  [j'écoute, je vous écoute, quelle est votre urgence, que se passe-t-il, qu'est-ce qui se passe, qu'est-ce qui vous arrive,
   quelle adresse, quelle est l'adresse, votre adresse, où êtes-vous, vous êtes où, quelle commune, quelle ville, quel étage,
   quel âge, votre nom, votre numéro, votre mari, votre femme, votre mère, votre père, votre fils, votre fille, votre enfant,
   est-ce qu'il respire, est-ce qu'elle respire, est-ce qu'il est, est-ce qu'elle est, est-il, est-elle, respire-t-il,
   respire-t-elle, y a-t-il, vous répond, vous parle, je vous envoie, j'envoie, on vous envoie, nous vous envoyons,
   sont en route, les secours arrivent, les secours partent, ne raccrochez pas, ne quittez pas, restez en ligne,
   calmez-vous, restez calme, rappelez, je vous passe le, allongez, mettez-le, mettez-la, appuyez]
caller_says:
  [mon mari, ma femme, mon épouse, ma mère, mon père, mon fils, ma fille, mon bébé, mon enfant, mon frère, ma sœur,
   mon voisin, ma voisine, mon ami, mon amie, chez moi, ma maison, ma voiture, j'habite, j'ai mal, j'ai peur, j'ai très,
   je vous appelle, j'appelle, au secours, à l'aide, aidez-moi, venez, faites vite, dépêchez-vous, envoyez,
   allô les pompiers, c'est les pompiers, c'est bien les pompiers, je fais quoi, qu'est-ce que je fais, je dois faire,
   vous arrivez, vous venez, vous pouvez venir, je ne sais pas, je sais pas]

# A line break after one of these words is in the middle of a phrase.
never_last:
  [ne, n, se, s, me, m, de, d, du, des, à, au, aux, en, le, la, l, les, un, une, mon, ma, mes, son, sa, ses, et, ou, qui,
   que, qu, il, elle, je, j, est, dans, sur, sous, par, pour, avec, sans, chez, très]
# The two halves of a denial, which a line break must not part.
denial_starts: [ne, n]
denial_ends: [pas, plus, jamais, rien, personne, aucun, aucune, plus du tout, pas du tout]
