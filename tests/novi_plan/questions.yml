# Model-written questions on the plan. All of them must also be told from a call.

# The entries that must answer, then the questions.
answered:
  dsm:
    - que fait le DSM ?
    - Que fait le dsm
    - QUE FAIT LE D.S.M. ?
    - c’est quoi le rôle du DSM ?
    - qu'est-ce qu'un DSM ?
    - le DSM il fait quoi ?
    - DSM ?
    - c'est quoi le boulot du DSM, concrètement ?
    - j'aimerais connaître les missions principales du DSM
    - qui a autorité sur le DSM ?
    - qui est le directeur des secours médicaux ?
    - missions du directeur des secours medicaux
    - missions du directuer des secours médicaux
    - de quelle couleur est la chasuble du DSM ?
    - qui désigne le DSM ?
    - de qui dépend le DSM ?
    - peux-tu me dire ce que fait le DSM dans le plan NOVI stp
    - le DSM répond-il de la déontologie ?
  dsm_officer: ["que fait l'officier DSM ?", "officier DSM, c'est qui ?"]
  dsi: ["rôle du DSI", "que fait le directeur des secours incendie ?", "sur quel canal joindre le DSI ?"]
  dos: ["c'est quoi le DOS ?", "qui dirige les opérations de secours ?", "rôle du préfet dans le plan NOVI"]
  cos: ["que fait le COS ?", "missions du chef de site", "quel canal radio pour le COS ?", "comment reconnaître le COS ?"]
  first_cos: ["que doit faire le 1er COS ?", "consignes du premier chef d'agrès"]
  second_cos: ["rôle du premier chef de groupe", "que fait le 2ème COS ?"]
  third_cos: ["que fait le chef de colonne ?"]
  copg: ["COPG ça veut dire quoi ?"]
  codis_officer: ["que fait l'officier CODIS ?", "missions du coordinateur CODIS"]
  codis_resources pc_resources: ["que fait l'officier moyens ?"]
  pc_resources: ["que fait l'officier moyens du PC ?", "chasuble de l'officier moyens PC"]
  codis_intelligence: ["rôle de l'officier renseignement du CODIS"]
  codis_health: ["que fait l'officier santé ?"]
  cod_officer: ["quelle chasuble porte l'officier COD ?"]
  pc_signals: ["que fait l'officier transmissions ?", "couleur de l'officier SIC"]
  pharmacist: ["que fait le pharmacien de la PUI ?"]
  first_nurse: ["que fait le premier infirmier ?"]
  first_doctor: ["consignes du 1er médecin"]
  pickup_officer: ["que fait l'officier ramassage ?", "role de l'oficier ramasage"]
  pickup_doctor: ["couleur de la chasuble du médecin ramassage"]
  pma_officer: ["que fait l'officier PMA ?", "sous les ordres de qui est l'officier PMA ?"]
  pma_chief_doctor: ["que fait le médecin-chef du PMA ?"]
  entry_desk: ["à quoi sert le secrétariat d'entrée ?"]
  ua_nurse: ["que fait l'infirmière UA ?"]
  ur_doctor: ["que fait le médecin UR ?"]
  evacuation_officer: ["que fait l'officier évac ?", "fiche de l'officier évacuation"]
  evacuation_doctor: ["que fait le médecin évacuation ?"]
  pri_officer: ["missions de l'officier PRI"]
  term_prv: ["PRV c'est quoi ?", "que signifie PRV", "prv ?", "à quoi sert le PRV ?", "définition de PRV"]
  term_prv term_pri: ["différence entre PRV et PRI ?"]
  term_cump: ["c'est quoi la CUMP", "que veut dire CUMP ?"]
  term_crra_15: ["c'est quoi le CRRA ?"]
  term_vsav: ["que veut dire VSAV ?"]
  categories: ["c'est quoi une UA ?", "quelle différence entre UA et UR ?", "c'est quoi un impliqué ?"]
  novi: ["c'est quoi le plan NOVI ?", "c'est quoi le plan rouge ?", "à partir de combien de victimes déclenche-t-on le plan NOVI ?"]
  pma: ["c'est quoi un PMA ?", "quelles sont les zones du PMA ?"]
  pma_siting: ["où installer le PMA ?", "ou mettre le PMA", "critères d'implantation du PMA", "qui choisit l'emplacement du PMA ?"]
  pma_capacity: ["capacité du PMA ?", "combien de victimes dans un PMA ?"]
  mortuary: ["qui gère le dépôt mortuaire ?"]
  zones: ["peut-on entrer en zone rouge ?", "quelles sont les trois zones ?", "c'est quoi la zone d'exclusion ?", "quelles sont les 3 zones en cas d'attentat ?"]
  first_aid: ["quel est l'arbre de décision secouriste ?", "quelles sont les 5 étapes de la prise en charge secouriste ?"]
  triage_card: ["comment remplir une FMT ?", "où trouve-t-on les fiches de tri ?"]
  radio: ["c'est quoi le canal 238 ?", "quels sont les canaux radio ?"]
  attack_first_crews: ["missions des premiers intervenants en cas d'attentat", "que fait le premier détachement ?",
                       "que doivent faire les premiers pompiers arrivés sur un attentat ?"]
  attack_site_chief: ["que fait le chef de site lors d'un attentat ?"]
  attack_codis: ["que fait le CODIS en cas d'attentat ?"]
  attack_vigilance: ["à quelle distance mettre le CRM ?"]
  extraction: ["c'est quoi le PEV ?"]
  group_gre: ["c'est quoi le GRE ?", "composition du GRE", "quels engins dans le GRE ?"]
  group_gpma: ["capacité du GPMA ?", "que fait le groupe poste médical avancé ?", "combien de UA pour le GPMA ?"]
  groups: ["quels sont les groupes du plan NOVI ?"]
  multipliers: ["c'est quoi le coefficient multiplicateur ?", "quel coefficient pour un attentat ?",
                "par combien multiplier le nombre de victimes pour un incendie ?"]
  dress: ["quelles sont les couleurs des chasubles ?"]
  pc_intelligence: ["qui tient la SITAC ?"]

# The plan does not hold these.
unknown:
  - que fait l'officier cantine ?
  - que fait l'officier PRV ?
  - que fait le médecin du PRV ?
  - que fait le directeur des secours aériens ?
  - rôle du directeur des secours vétérinaires
  - que fait le DSM adjoint ?
  - que fait l'adjoint du COS ?
  - que fait l'officier SIC du CODIS ?
  - que fait l'officier santé du PC ?
  - que fait l'infirmier ramassage ?
  - que fait le médecin légiste ?
  - que fait le vétérinaire ?
  - que fait le chef du PRE ?
  - que fait l'officier drone ?
  - que fait l'officier opérations du CODIS ?
  - que fait le DSN ?
  - c'est quoi le DSX ?
  - PRX c'est quoi ?
  - quel est le salaire du DSM ?
  - quel est le numéro de téléphone du DSM ?
  - de quelle couleur est la chasuble du DOS ?
  - couleur de la chasuble du médecin UA
  - quelle est la couleur du PMA ?
  - qui porte la chasuble verte ?
  - quel est le canal radio du COPG ?
  - combien coûte un VPMA ?
  - c'est quoi le plan blanc ?

# Calls and answers to the assistant's questions, many of them in the plan's words.
not_questions:
  - mon mari ne respire plus, que faire ?
  - il ne respire plus c'est quoi la PLS ?
  - que fait le SAMU ?
  - que fait le médecin ?
  - où est le VSAV ?
  - où sont les secours ?
  - attentat
  - attentat ?
  - attentat que faire ?
  - attentat NOVI ?
  - c'est quoi ce bruit ?
  - c'est quoi cette fumée ?
  - C'EST QUOI CA
  - hémorragie que faire ?
  - comment faire un garrot ?
  - comment mettre en PLS ?
  - quels gestes de survie ?
  - nombreuses victimes ?
  - nombreuses victimes, on déclenche le plan NOVI ?
  - accident de bus 30 victimes qui est le COS ?
  - le COS demande un PMA
  - le COS est là
  - le DSM fait un malaise
  - le chef de groupe a fait une chute ?
  - qui envoyer pour un officier défenestré ?
  - officier porte claquée
  - secrétariat inondé ?
  - feu au PMA
  - ici le CORG, tirs à la gare, vous engagez le GRE ?
  - mal au dos ?
  - le dos
  - CODIS
  - CORG
  - SAMU ?
  - GRE
  - PLS
  - DCD
  - +2 UA
  - 1 UR évacuée
  - bilan
  - oui
  - je ne sais pas
  - "238"
  - rouge
  - il porte un gilet jaune
  - un nuage de couleur jaune
  - zone industrielle
  - 12 rue du Commandant Cos
  - "?"
  - ""
