# What training and `cta evaluate --vary` use to tell a call another way.

keyboard: [azertyuiop, qsdfghjklm, wxcvbn]

# A regular expression on one word, and another spelling of the same sound.
by_ear:
  - ["é(e|s|es)?$", er]
  - ["(?<=...)(er|ez|ait|ais|ée)$", é]
  - ["(?<=..)[stdx]$", ""]
  - ["(?<=..[^i])ent$", e]
  - ["(?<=[aiu]r)e$", ""]
  - ["([lmnprtf])\\1", "\\1"]
  - ["e?au", o]
  - ["ph", f]
  - ["qu", k]
  - ["s?c(?=[eiéè])|ç", s]
  - ["en(?![aeioun])", an]
  - ["an(?![aeioun])", en]
  - ["[ae]in(?![aeioun])", in]
  - ["[ae]i(?![nl])", è]
  - ["(?<![cp])h", ""]
  - ["tion", sion]
  - ["œ|oe", e]
  - ["y(?=\\w)", i]
  - ["^est$", et]
  - ["^est$", é]
  - ["^et$", est]
  - ["^se$", ce]
  - ["^ses$", ces]
  - ["^son$", sont]
  - ["^ont$", "on"]
  - ["^mais$", mes]
  - ["^peut$", peu]
  - ["^sang$", sans]
  - ["^sent$", sans]
  - ["^mal$", male]
  - ["^mère$", mer]
  - ["^coups?$", cou]
  - ["^feu$", feux]

greetings: [les pompiers j'écoute, "pompiers, bonjour", "le 18, que se passe-t-il ?", "112 bonsoir", "allô oui", "j'écoute"]
prompts: [oui, d'accord, continuez, "et ensuite ?", dites-moi, "autre chose ?", je vous écoute, "c'est-à-dire ?"]

# Questions that have nothing to do with the incident, and their answers.
exchanges:
  "vous m'entendez bien ?": [oui, oui oui, non pas très bien, "non, ça coupe", à peu près]
  "vous avez déjà appelé ?": [non, oui, non c'est la première fois, pas du tout]
  "quel est votre nom ?": [Morel, madame Lambert, "Petit, comme ça se prononce", je m'appelle Karim]
  "il y a un code pour entrer ?": [non, "oui, 24 B 18", y en a pas, je sais plus]
  "on peut vous rappeler sur ce numéro ?": [oui, oui c'est mon portable, non c'est pas le mien, bien sûr]
  "vous êtes de la famille ?": [non, oui, pas du tout, non non]
  "vous pouvez rester en ligne ?": [oui, d'accord, "oui, j'ai presque plus de batterie", non]
  "c'est sur quelle commune ?": [Gannat, à Commentry, je sais pas, c'est Guéret je crois]
  "c'est facile à trouver ?": [oui, non pas trop, y a un portail vert, c'est tout au bout]
  "il y a un chien ?": [non, oui mais il est gentil, il bouge pas de son panier]
  "vous avez de quoi noter ?": [non, oui, attendez oui]
  "quelqu'un peut nous attendre dehors ?": [oui, non, je vais voir, je sais pas]
  "c'est arrivé quand ?": [à l'instant, y a dix minutes, je sais pas trop, tout à l'heure]
  "ne raccrochez pas": [d'accord, non non, faites vite, oui]
  "vous ne l'avez signalé à personne d'autre ?": [non, si à la mairie, non personne]
  "votre téléphone est chargé ?": [oui, non il va bientôt s'éteindre, il est presque mort]
  "vous habitez dans le coin ?": [oui, non, non je suis de passage, depuis vingt ans]
  "le camion peut passer ?": [oui, non c'est étroit, je pense]

ways: [rue, avenue, chemin, impasse, place, square, allée, route, boulevard]
misleading_names: [des Noyés, du Pendu, de la Roche Brûlée, du Four, de la Forêt, des Fusillés, du Ravin, de la Falaise,
  des Martyrs de la Résistance, de l'Homme Mort, de la Poudrière, du Gaz, de l'Usine, de l'Hôpital, de la Carrière, de l'Étang,
  du Tir, des Otages, de la Cheminée, des Trente Ans, du Vieux Puits, de la Chute, du Feu, des Blessés de Guerre, de la Gare,
  du Barrage, de la Grange, du Chemin de Fer, des Ruches, de l'École, du Bois Brûlé, des Victimes de la Guerre, du Viaduc,
  de la Mare au Sang, de l'Ancienne Autoroute, du Coeur Joyeux, de la Tour, des Cendres, de la Bombe, de la Piscine]
