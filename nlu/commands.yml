# Messages that are a command of the chat, when they make up the whole message.

help: [aide, help, commandes, comment ça marche]
restart: [nouvel appel, nouveau, appel suivant, recommencer, fin, fin d'appel, clore, clôturer, terminé, restart]
undo: [annuler, annule, retour, corriger, je me suis trompé, je me suis trompée]
confirm: [confirmer, confirme, je confirme, valider, je valide, engager]
resend: [renvoyer, retransmettre]
engines: [engins, les engins, quels engins, liste des engins, moyens, quels moyens, quels engins envoyer, qu'est-ce qu'on envoie]
instructions: [consignes, les consignes, quelles consignes, instructions, que dire au témoin, consignes au témoin]
done: [fait, c'est fait, étape suivante, consigne suivante, consigne donnée]
why: [pourquoi, règle, explique]
