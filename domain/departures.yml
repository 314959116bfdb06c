# The standard departures of one fire service. rules.yml says which call gets which.
#   engines   "2 FPT" is a count, "VPI ou FPT" a choice. A group of groups.yml may stand for an engine.
#   remarks   shown beside the engines. One with `when` and `add` is applied once the facts decide it.
#   printed   what the source table shows, where we read it otherwise.
#   manual    no rule leads here: the call taker chooses it by hand.

# Road, rail, water and air crashes
1110:
  label: AVP léger
  engines: [VSAV]
1120:
  label: AVP léger avec protection
  engines: [VSAV, VSR]
1131:
  label: AVP deux-roues seul
  engines: [VSAV]
1132:
  label: AVP deux-roues contre véhicule
  engines: [VSAV]
1140:
  label: Piéton renversé
  engines: [VSAV]
  to_confirm: La table met 1140 sur la ligne de 1132.
1210:
  label: VL seule avec incarcéré(s)
  engines: [VSAV, VSR, CDG, VLSM]
  remarks:
    - text: "Selon l'appel : 2 VSAV et CDG"
1220:
  label: VL contre VL avec incarcéré(s)
  engines: [2 VSAV, VSR, CDG, VLSM]
1230:
  label: AVP VL contre autre engin
  engines: [VSAV, VSR, CDG, VLSM]
1240:
  label: AVP en milieu périlleux
  engines: [VSAV, VSR, VSMPHR, CDG, VLSM]
  remarks:
    - text: "Selon l'appel : 2 VSAV"
1250:
  label: AVP en milieu aquatique
  engines: [VSAV, VSR, VPL, BLS, CDG, VLSM]
1260:
  label: Accident avec feu
  engines: [VSAV, VSR, FPT, CDG, VLSM]
  remarks:
    - text: RMO si le centre en est doté, sinon CCGC
1270:
  label: Autre accident grave
  engines: [VSAV, VSR, CDG, VLSM]
1280:
  label: AVP nombreuses victimes
  engines: [GSAP, GPMA, VSR, 2 CDG, VLPC, CDC, VLSM]
1310:
  label: Accident de PL avec protection
  engines: [VSAV, VSR, CDG, VLSM]
  remarks:
    - text: "Selon l'appel : 2 VSAV"
1320:
  label: Accident de PL avec désincarcération
  engines: [VSAV, VSR, FPT, CDG, VLSM]
  remarks:
    - text: RMO si le centre en est doté, sinon CCGC
1410:
  label: AVP sans précision en agglomération
  engines: [VSAV, VLSM]
1420:
  label: AVP sans précision hors agglomération
  engines: [VSAV, VSR, VLSM]
1510:
  label: Accident de TMD
  engines: [VSAV, VSR, FPT, CCGC, VCH, CDG]
  remarks:
    - text: Appliquer le PSS TMD
1520:
  label: Accident ferroviaire
  engines: [2 VSAV, VSR, FPT, CCGC, CDG, VLSM]
  remarks:
    - text: Moyens hors route selon l'appel
1530:
  label: Accident d'aéronef
  engines: [2 VSAV, VSR, FPT, CCGC, CDG, VLSM]
  remarks:
    - text: Moyens hors route selon l'appel
1540:
  label: Accident fluvial ou sur canal
  engines: [VSAV, VPL, BLS, CDG, VLSM]
1550:
  label: Accident de bus avec protection
  engines: [VSAV, VSR, CDG, VLSM]
1560:
  label: Accident de bus avec désincarcération
  engines: [VSAV, VSR, FSR, CDG, VLSM]
1570:
  label: Accident de bus, nombreuses victimes
  engines: [GSAP, GPMA, VSR, 2 CDG, VLPC, CDC, VLSM]
777:
  label: Accident d'avion gros porteur
  engines: [GSAP, GPMA, GINC, VSR, 2 CDG, VLPC, CDC, VLSM]

# Motorway
A110:
  label: Autoroute, AVP sans précision
  engines: [VSAV, VSR, CDG, VLSM]
A120:
  label: Autoroute, AVP grave
  engines: [2 VSAV, VSR, CDG, VLSM]
  remarks:
    - text: Un seul VSAV si l'appel le permet
A130:
  label: Autoroute, AVP avec feu
  engines: [VSAV, VSR, FPT, CDG, VLSM]
A140:
  label: Autoroute, AVP avec TMD
  engines: [VSAV, VSR, FPT, CCGC, VCH, CDG, VLSM]
A160:
  label: Autoroute, AVP nombreuses victimes
  engines: [GSAP, GPMA, VSR, 2 CDG, VLPC, CDC, VLSM]
A210:
  label: Autoroute, feu de VL
  engines: [FPT]
A220:
  label: Autoroute, feu de PL sans TMD
  engines: [FPT, RMO, CCGC]
A230:
  label: Autoroute, feu de PL avec TMD
  engines: [FPT, RMO, CCGC, VCH]
  printed: rien
  to_confirm: "Case vide dans la table : les engins de la ligne suivante lui reviennent."
A240:
  label: Autoroute, feu de végétation
  engines: [CCF]
  printed: FPT / RMO / CCGC / VCH
  to_confirm: "Les engins imprimés sont ceux de A230 : CCF proposé, comme pour 3520."
A300:
  label: Autoroute, secours à personne
  engines: [VSAV]
  printed: rien
  to_confirm: "La table ne donne pas d'engin à A300 : VSAV proposé, comme sur la voie publique."

# Persons: a life in danger
2110:
  label: Arrêt cardio-ventilatoire
  engines: [VSAV, VLSM]
  remarks:
    - text: Urgence vitale
2111:
  label: Inconscience aggravée
  engines: [VSAV, VLSM]
2112:
  label: Détresse respiratoire accidentelle
  engines: [VSAV, VLSM]
2113:
  label: Hémorragie traumatique
  engines: [VSAV, VLSM]
2114:
  label: Plaie par arme ou pendaison
  engines: [VSAV, VLSM]
2116:
  label: Suspicion de lésion du rachis, chute de plus de 3 m
  engines: [VSAV, VLSM]
2117:
  label: Écrasement ou compression de membre
  engines: [VSAV, VLSM]
2118:
  label: Brûlure grave ou électrisation
  engines: [VSAV, VLSM]
2119:
  label: Douleur thoracique ou AVC
  engines: [VSAV, VLSM]
2121:
  label: Menace de défenestration
  engines: [VSAV, EPA]
2122:
  label: TS au gaz
  engines: [FPT, VSAV, CDG]
2123:
  label: IMV
  engines: [VSAV, VLSM]
2124:
  label: Accouchement
  engines: [VSAV, VLSM]
2126:
  label: Autre détresse vitale avérée
  engines: [VSAV, VLSM]

# Persons: at home, in public, at work
2320:
  label: Transport sanitaire
  engines: [VSAV]
  remarks:
    - text: En cas de carence du privé
2330:
  label: Relevage
  engines: [VSAV]
2340:
  label: Brancardage
  engines: [VSAV]
2370:
  label: Personne sans réponse
  engines: [VSAV, VTU]
  remarks:
    - text: EPA si l'étage est à plus de 8 m
      when: {above_8m: yes}
      add: [EPA]
2380:
  label: Personne sans réponse à plus de 8 m
  engines: [VSAV, VTU, EPA]
  printed: VSAV
  to_confirm: Engins déduits de la remarque de 2370.
2390:
  label: Ouverture de porte (secours à personne)
  engines: [VTU]
  remarks:
    - text: "Si collective : FPT en plus"
      to_confirm: "Remarque sans doute venue d'une ligne perdue : affichée, jamais appliquée."
2410:
  label: Blessé sur la voie publique
  engines: [VSAV]
2420:
  label: Malaise sur la voie publique
  engines: [VSAV]
2430:
  label: Accident du travail
  engines: [VSAV]
  remarks:
    - text: "Selon l'appel : VSR et VOG en plus"
2440:
  label: Malaise sur le lieu de travail
  engines: [VSAV]
2450:
  label: Rixe sur la voie publique
  engines: [VSAV]
2460:
  label: Trouble du comportement sur la voie publique
  engines: [VSAV]
2470:
  label: Autre assistance sur la voie publique
  engines: [VSAV]

# Persons: sport, mountain, water
2510:
  label: Accident de sport ou de loisirs
  engines: [VSAV]
  printed: VSAV / VSR / CDG / VLSM
  to_confirm: La table semble décalée d'une ligne.
2520:
  label: Accident de ski en pied de piste
  engines: [VSAV]
  remarks:
    - text: Moyens hors route selon le lieu
  printed: VSAV
  to_confirm: La table semble décalée d'une ligne.
2530:
  label: Accident de ski sur piste ou hors piste
  engines: [VSAV, VRSC, MTN]
  printed: VSAV
  to_confirm: La table semble décalée d'une ligne.
2540:
  label: Accident de randonnée
  engines: [VSAV]
  remarks:
    - text: Moyens hors route selon le lieu
  printed: VSAV / VSMP / CDG / VLSM
  to_confirm: La table met 2540 sur la ligne de 2562.
2550:
  label: Accident de parapente ou d'ULM
  engines: [VSAV, VSR, CDG, VLSM]
  remarks:
    - text: "Selon le lieu : MTN ou VRSC en plus"
  printed: VSAV / VRSC / MTN
  to_confirm: La table semble décalée d'une ligne.
2561:
  label: Accident en montagne
  engines: [VSAV, VSMP, CDG, VLSM]
  remarks:
    - text: Appliquer le PSS S.M.
2562:
  label: Accident en canyon
  engines: [VSAV, VSMP, CDG, VLSM]
2570:
  label: Secours spéléo
  engines: [VSAV]
  remarks:
    - text: Appliquer le PSS spéléo
2610:
  label: Noyade
  engines: [VSAV, VPL, BLS, CDG, VLSM]
2620:
  label: Accident de plongée
  engines: [VSAV, VPL, BLS, CDG, VLSM]
2630:
  label: Accident de navigation
  engines: [VSAV, VPL, BLS, CDG]
2640:
  label: Accident de navigation NOVI
  engines: [GSAP, GPMA, VSR, 2 CDG, VLPC, CDC, VLSM]

# Persons: assistance, and transport for the SAMU
2710:
  label: Ascenseur avec personne bloquée
  engines: [VTU]
2720:
  label: Dégagement de personne
  engines: [VSAV]
2730:
  label: Transport héliporté
  engines: [VSAV]
2740:
  label: Disparition ou personne égarée
  engines: [VSAV]
9210:
  label: Transport SMUR, urgence SAMU 15
  engines: [VSAV]

# Fires
3110:
  label: Feu de VL ou de deux-roues isolé
  engines: [VPI ou FPT]
  printed: VPI / FPT
  to_confirm: "« VPI / FPT » est lu comme un choix, ainsi que 3310 l'écrit."
3120:
  label: Feu de VL ou de deux-roues avec risque de propagation
  engines: [VPI ou FPT, CDG]
  remarks:
    - text: EPA si besoin
  printed: VPI / FPT / CDG
  to_confirm: "« VPI / FPT » est lu comme un choix, ainsi que 3310 l'écrit."
3130:
  label: Feu de PL, de bus ou d'autre engin
  engines: [FPT, CCGC, CDG]
3140:
  label: Feu de PL avec TMD
  engines: [FPT, CCGC, VCH, CDG]
3210:
  label: Feu de bâtiment agricole
  engines: [2 FPT, MPR, CDG, EPA, CD]
  remarks:
    - text: "Selon le lieu : un CCGC à la place d'un FPT"
3220:
  label: Autre feu agricole
  engines: [FPT, CCGC]
3230:
  label: Feu de silo
  engines: [FPT, EPA, CDG]
3310:
  label: Feu de cheminée
  engines: [VPI ou FPT]
3320:
  label: Feu de maison individuelle
  engines: [FPT, CDG, EPA]
3330:
  label: Feu de cave, de sous-sol ou de garage
  engines: [FPT, CDG, EPA, VSAV]
3340:
  label: Feu d'appartement
  engines: [FPT, CDG, EPA, VSAV]
3350:
  label: Feu de local isolé
  engines: [VPI ou FPT]
3360:
  label: Incident électrique, reconnaissance
  engines: [VPI ou FPT]
3380:
  label: Feu de bâtiment collectif ou d'immeuble
  engines: [2 FPT, VSAV, EPA, CDG]
3410:
  label: Feu d'ERP sans sommeil
  engines: [FPT, EPA, VSAV, CDG]
3430:
  label: Feu d'ERP avec sommeil
  engines: [FPT, EPA, VSAV, CDG]
3440:
  label: Feu d'hôpital, de maison de retraite ou d'internat
  engines: [2 FPT, EPA, VSAV, CDG]
3510:
  label: Feu de forêt
  engines: [2 CCF, CCGC, VLHR]
  remarks:
    - text: Le VLHR part avec un chef de groupe
3520:
  label: Feu de broussailles, de végétation ou de récolte
  engines: [CCF]
3530:
  label: Feu de décharge
  engines: [CCF]
  remarks:
    - text: "Selon l'appel : CCGC et CDG en plus"
3540:
  label: Autre feu de végétation
  engines: [VPI]
3610:
  label: Feu de poubelle isolée
  engines: [VPI]
3620:
  label: Feu de mobilier ou d'enseigne sur la voie publique
  engines: [FPT]
3630:
  label: Feu de transformateur
  engines: [FPT]
3640:
  label: Autre feu sur la voie publique
  engines: [FPT]
3650:
  label: Feu de poubelle avec risque de propagation
  engines: [FPT]
3710:
  label: Feu d'usine ou d'entrepôt
  engines: [FPTL, FPT, MPR, EPA, CD, CDG]
  remarks:
    - text: CCGC, ou RMO si le centre en est doté
3720:
  label: Feu de station-service
  engines: [FPTL, FPT, MPR, EPA, CDG]
  remarks:
    - text: CCGC, ou RMO si le centre en est doté
3730:
  label: Feu de machine
  engines: [FPT, CDG]
3740:
  label: Feux spéciaux
  engines: [FPT, VCH, CDG]
  remarks:
    - text: CCGC, ou RMO si le centre en est doté
3910:
  label: Feu de locomotive ou de wagon
  engines: [2 FPT, MPR, CDG, CD]
  remarks:
    - text: VSAV et VLSM s'il y a une victime
      when: {injured: yes}
      add: [VSAV, VLSM]
3920:
  label: Feu de wagon avec TMD
  engines: [2 FPT, MPR, CDG, CD, VCH]
3930:
  label: Feu d'avion de tourisme
  engines: [2 FPT, MPR, CDG, VSAV, VLSM]
  remarks:
    - text: VSAV et VLSM s'il y a une victime
      when: {injured: yes}
      add: [VSAV, VLSM]
3940:
  label: Feu d'avion gros porteur
  engines: [2 FPT, MPR, CDG, CCGC, VSAV, VLSM]
  remarks:
    - text: VSAV et VLSM s'il y a une victime
      when: {injured: yes}
      add: [VSAV, VLSM]
3950:
  label: Feu de bateau
  engines: [FPT, CDG, BRS]
  remarks:
    - text: VSAV et VLSM s'il y a une victime
      when: {injured: yes}
      add: [VSAV, VLSM]

# Leaks, explosions, reconnaissance, collapses, carbon monoxide
4110:
  label: Fuite de gaz sur la voie publique (PGR)
  engines: [FPTL, VCH, CDG, VLPC]
4120:
  label: Fuite de gaz sur la voie publique (PGC)
  engines: [FPTL, CDG]
4130:
  label: Fuite de gaz dans un bâtiment (PGR)
  engines: [FPTL, VSAV, VCH, CDG, VLPC]
4140:
  label: Fuite de gaz dans un bâtiment (PGC)
  engines: [FPTL, CDG]
4150:
  label: Fuite de gaz dans un bâtiment industriel
  engines: [FPT, VSAV, VCH, CDG]
4160:
  label: Fuite de produit dangereux
  engines: [FPT, VSAV, VCH, CDG]
4170:
  label: Autre fuite de gaz ou de produit
  engines: [FPT, VSAV, VCH, CDG]
4180:
  label: Fuite de gaz enflammée
  engines: [FPT, CDG]
4210:
  label: Explosion dans une maison individuelle
  engines: [FPT, VSAV, CDG, EPA]
  remarks:
    - text: VCYNO selon l'appel
4220:
  label: Explosion dans un immeuble
  engines: [2 FPT, VSAV, EPA, CDG]
  remarks:
    - text: VCYNO selon l'appel
4230:
  label: Explosion dans un ERP
  engines: [2 FPT, VSAV, EPA, CDG]
  remarks:
    - text: VCYNO selon l'appel
4240:
  label: Explosion dans un bâtiment industriel
  engines: [2 FPT, VSAV, EPA, CDG]
  remarks:
    - text: VCH et VCYNO selon l'appel
4250:
  label: Explosion sur un TMD
  engines: [FPT, VCH, VSAV, CDG]
  remarks:
    - text: "En zone urbanisée : RMO ou CCGC, et EPA"
      when: {area: town}
      add: [RMO ou CCGC, EPA]
4260:
  label: Autre explosion
  engines: [FPT, VSAV, CDG]
4310:
  label: Odeur suspecte, reconnaissance
  engines: [FPT]
4320:
  label: Fumée suspecte, reconnaissance
  engines: [VPI]
4330:
  label: Écobuage, levée de doute
  engines: [VPI]
4340:
  label: Autre reconnaissance
  engines: [VPI]
4350:
  label: Alarme incendie, reconnaissance
  engines: [VPI]
4410:
  label: Effondrement de maison individuelle
  engines: [FPT, VSAV, VCYNO, CDG, EPA]
4420:
  label: Effondrement d'immeuble
  engines: [2 FPT, 2 VSAV, VCYNO, CDG, EPA]
4430:
  label: Effondrement d'ERP
  engines: [2 FPT, 2 VSAV, VCYNO, CDG, EPA]
4440:
  label: Effondrement de bâtiment industriel
  engines: [2 FPT, 2 VSAV, VCYNO, CDG, EPA]
4510:
  label: Suspicion d'intoxication au CO
  engines: [VPI, VSAV, CDG, VLPC, VLSM]
4520:
  label: Intoxication collective au CO
  engines: [VPI, 2 VSAV, CDG, VLPC, VLSM]

# Miscellaneous
5110:
  label: Destruction d'hyménoptères, gratuite
  engines: [VTU]
5120:
  label: Destruction d'hyménoptères, facturée
  engines: [VTU]
  remarks:
    - text: Peut être différé
5130:
  label: Capture d'animal
  engines: [VTU]
  remarks:
    - text: Vétérinaire selon l'appel
5140:
  label: Sauvetage d'animal
  engines: [VTU]
5210:
  label: Assèchement de local
  engines: [VTU]
5220:
  label: Épuisement d'eau
  engines: [VTU]
5230:
  label: Bâchage de biens
  engines: [VTU]
5240:
  label: Dégagement de la voie publique
  engines: [VTU]
5310:
  label: Affaissement de terrain
  engines: [CDG]
5320:
  label: Éboulement de terrain
  engines: [CDG]
5330:
  label: Inondation
  engines: [VLC]
5340:
  label: Tornade ou tempête
  engines: [VLC]
5410:
  label: Pollution aquatique
  engines: [CDG]
5420:
  label: Pollution terrestre
  engines: [CDG]
5510:
  label: Objet menaçant de tomber
  engines: [VTU]
5520:
  label: Alerte à la bombe
  engines: [CDG]
5530:
  label: Nettoyage de la voie publique
  engines: [VTU]
5540:
  label: Balisage de la voie publique
  engines: [VTU]
5550:
  label: Repêchage de matériel
  engines: [VPL, BLS]
5560:
  label: Ouverture de porte
  engines: [VTU]
5570:
  label: Reconnaissance
  engines: [CDG]

# From the attack sheet of the ORSEC NOVI plan
GRE:
  label: "Attentat : groupe de reconnaissance et d'évaluation"
  engines: [VLCG, FPT, 2 VSAV, VLSM]
  remarks:
    - text: Part après validation de l'officier CODIS, vers le CRM
    - text: Chef de site engagé en même temps
