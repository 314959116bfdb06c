# How people ask about the plan. Case, accents and plurals never matter.

# Said -> read as.
synonyms:
  premier: [1er, 1ere, première]
  deuxième: [2e, 2eme, second]
  troisième: [3e, 3eme]
  quatrième: [4e, 4eme]
  trois: ["3"]
  cinq: ["5"]
  six: ["6"]
  canal: [canaux, fréquence]
  médical: [médicaux, médicale]
  infirmier: [infirmière, ISP]
  officier: ["off"]
  secrétariat: [secrétaire]
  évacuation: [évac]
  attentat: [tuerie, terroriste]
  implantation: [implanter, implante, installer, installe, placer, emplacement, monter, positionner]
  déclenche: [déclencher, déclenchement, active, activer, activation]
  matériel: [équipement]
  blanche: [blanc]
  bleue: [bleu]
  violette: [violet]
  tenir: [tient]
  quoi: [koi, kwa]
  abdomen: [abdominal, ventre]
  multiplicateur: [multiplier, multiplie]
  CRRA: [CRRA15]

# Words that name nothing.
fillers: >-
  le la les l un une de des du d au aux à en dans sur pour par avec chez et ou ce c cet cette ces se s sa son ses leur lui
  est sont être a ont t il elle ils on y ça cela que qu qui quoi quel quelle comment combien quand pourquoi
  doit doivent faut peut peuvent fait faire mettre met tu vous me m moi je j stp svp plaît te merci bonjour salut
  dis dire dites donne donner montre peux pouvez voudrais veux savoir sais connais déjà exactement juste donc alors bien
  selon après lors cas pendant partir prévoit prévu dit entre liste tous toutes tout existe masse
  utilise utiliser trouve trouvent contient choisit choisir appliquer applique remplir remplit principe
  principal principale principaux exact exacte précis précisément concrètement vraiment normalement généralement bref gros
  rapidement simplement résumé résume détail détaille complet complète aimerais aimerait souhaite voudrait connaître
  comprendre besoin pourrais pourriez sait quelqu nous bon ok euh bonsoir hey question petite
  propos sujet concernant terme mot encore aussi censé devrait type prendre prend auprès présence

# They set the scene, and are ignored unless they are what is asked about.
context: [plan, ORSEC, NOVI, dispositif, fiche, intervention, opération, chantier, terrain, Allier, pompiers, sapeurs,
          situation, info, information]

# What is asked of an entry. The longest phrase wins.
aspects:
  definition: [c'est quoi, c quoi, ce qu'est, ce que c'est, correspond à quoi, à quoi correspond, décris, présente,
               qu'est-ce que, qu'est-ce qu'un, qu'est-ce qu'une, qu'est-ce que c'est, kesako, quésaco, signifie,
               signification, veut dire, définition, définis, sigle, abréviation, acronyme, explique, parle-moi, rappelle-moi, différence]
  missions: [que fait, que font, fait quoi, font quoi, que doit faire, que doivent faire, doit faire quoi, qu'est-ce que fait, rôle, mission,
             tâche, fonction, à quoi sert, sert à quoi, s'occupe de quoi, de quoi s'occupe, attribution, responsabilité,
             boulot, travail, job, chargé de quoi, de quoi est chargé, en quoi consiste, ça sert, utilité]
  orders: [consigne]
  who: [qui est, c'est qui, qui peut être, profil, qui désigne, désigné par, désigne, nomme, nommé, qui tient le rôle, qui gère,
        qui est responsable]
  under: [sous l'autorité, sous les ordres, sous qui, dépend, supérieur, supérieur hiérarchique, rend compte, obéit,
          autorité sur, au-dessus, qui dirige, rattaché, sous quelle autorité,
          qui commande, qui est le chef du, qui est le chef de l']
  wears: [couleur, chasuble, gilet, brassard, tenue, porte, reconnaît, reconnaître, identifié, identification, habillé]
  radio: [canal, radio, indicatif, veille, joindre, contacter]
  means: [de quels moyens, quels moyens, quels sont les moyens, dispose, moyens du, moyens de l']
  makeup: [composition, composé, compose, comprend, engins, véhicules, capacité, capacité d'accueil, effectif]

# Words that open a question even without a question mark.
openers: [qui, quel, quelle, où, comment, combien, quand, différence, liste, critère, fiche]

# One of these left unexplained means another role than the one found: « officier PRV » is not the PRV.
titles: [officier, médecin, infirmier, chef, directeur, commandant, coordinateur, responsable, adjoint, pharmacien,
         secrétariat, vétérinaire, psychologue, logisticien]

# Telling a question on the plan from a call. A question must hold an abbreviation of the plan, or one of these.
jargon: [ORSEC, NOVI, chasuble, brassard, officier, ramassage, noria, coefficient, multiplicateur, lexique, organigramme,
         chef de site, chef de colonne, chef de groupe, chef d'agrès, premier médecin, premier infirmier, médecin tri, médecin de tri, premiers pompiers,
        
         médecin évacuation, secrétariat, directeur des secours, opérations de secours, poste médical, plan rouge,
         poste de commandement, chaîne de commandement, chaîne médicale, zone d'exclusion, zone de soutien,
         zone contrôlée, trois zones, zonage, corridor d'extraction, arbre de décision, arbre secouriste, cinq étapes,
         fiche de tri, fiche médicale, bilan humain, dépôt mortuaire, canal radio, premier détachement,
         premiers intervenants, damage control, zone rouge, zone verte, zone orange, canal de commandement, premiers engins, tente TM,
         TM36, TM18, point de rassemblement, plan blanc, selon le plan, que dit le plan, que prévoit le plan]
# Terms that are also heard in calls and answers: they count only after « c'est quoi », « rôle » and the like.
everyday: [AR, CARE, CH, CHUT, CIC, CORG, DCD, DO, DOS, GIGN, PC, PLS, PRE, PRI, SAMU, SMUR, VSAV, VLSM, UA, UR, GRE, OCT, CIS,
           médecin, infirmier]
# Any of these outside the name of an entry, and the message is treated as a call.
call_words: >-
  mon ma mes notre nos ici vite urgent urgence aidez aide allô envoyez envoyer envoie venez arrive arrivé vient ne n pas plus
  feu incendie fumée flamme brûle brûlé gaz explosion explosé tir tire tireur fusillade arme couteau bombe otage attentat
  accident AVP ACR AVC AVK blessé mort décédé victime malaise inconscient respire saigne sang hémorragie douleur mal arrêt
  chute tombé effondré noyé noyade pendu coincé bloqué étouffe convulse agressé poignardé intoxiqué suicide
