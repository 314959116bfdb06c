# Model-written and model-labelled. nlu/README.md explains the labels.
version: "3.1"
nlu:
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], attack: "no", style: mixed}
  examples: |
    - On a eu un petit accrochage [en ville](area:town), [mon collègue](place:work) [a un peu mal aux](injured) cervicales, il préfère être vu.
- intent: C01.01.00
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed"], attack: "no", style: mixed}
  examples: |
    - AVP léger sur rocade, [1 UR](victims,severity:light), voie de droite encombrée, protection nécessaire
- intent: C01.01.00
  metadata: {departure: "1260", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Il y a eu une collision sur la [départementale](area:country) et maintenant ça [flambe](fire), je suis trop loin pour distinguer quoi.
- intent: C01.01.00
  metadata: {departure: "1270", vital: true, facts: ["severity:serious"], attack: "no", style: mixed}
  examples: |
    - Gros accident de la route à la [sortie du bourg](area:country), y a un homme étendu qui ne respire pas, dépêchez-vous !
- intent: C01.01.00
  metadata: {departure: "1280", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Accident routier majeur sur la [RN151](address), les premiers témoins évoquent une [vingtaine de blessés](victims,injured).
    - AVP NOVI route du lac, au moins [10 vict](victims,injured) au sol, [véhicules](car) non précisés
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - AVP [rue Nationale](address), aucune précision, appel coupé
    - accident circu devant mairie signalé par PM, nature [véhicules](car) inconnue
    - J'ai entendu un grand coup de frein et un choc en bas de l'immeuble, ça a dû cartonner au carrefour, je vois rien d'ici.
    - Y a eu un accident sur le [boulevard](area:town), y a un attroupement, on m'a juste crié d'appeler les pompiers.
    - [Une passante](place:street) signale une collision en [centre-ville](area:town) sans pouvoir décrire les [véhicules](car).
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - AVP [RD2076](area:country) [hors agglo](area:country), transmis par CORG, pas de bilan
    - Ma sœur m'a téléphoné en pleurs, elle a eu un accident [sur la route](place:street) de la forêt, ça a coupé, j'en sais pas plus.
    - Il y a des [débris](road_obstructed) partout et des warnings dans le virage après la ferme, quelqu'un a dû se planter, il fait trop noir pour voir.
    - ça a tapé fort sur la [nationale](area:country) au niveau du lieu-dit, j'ai entendu ça de mon champ
    - Sortie de route signalée sur une voie communale isolée, [ni véhicule](car:no) ni bilan précisés.
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - accident [A85 sens Tours PK](address) inconnu, appel borne, sans précision
    - Tout est arrêté sur l'[autoroute](place:motorway), ça vient de se percuter loin devant, je vois pas ce que c'est.
- intent: C01.01.00
  metadata: {departure: "A120", vital: true, attack: "no", style: mixed}
  examples: |
    - AVP grave [A4](place:motorway) d'après patrouilleur, plusieurs [incarcérés](trapped), types [véhicules](car) non transmis
- intent: C01.01.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - C'est pour signaler un accrochage au rond-point, [tout le monde va bien](injured:no), ils font le constat mais ça bouchonne.
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - AVP [2 VL](vehicle_count,car) faible cinétique [centre-ville](area:town), [1 BL](victims,severity:light,injured) cervicalgies, [véhicules](car) garés
    - accrochage VUL/[VL](car) en [agglo](area:town), [1 UR](victims,severity:light) dlr poignet, pas de gêne circu
    - Deux citadines se sont heurtées à petite vitesse en zone 30 ; une passagère souffre de [contusions](severity:light).
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], attack: "no", style: mixed}
  examples: |
    - choc AR au feu tricolore entre [2 VL](vehicle_count,car), conductrice dlr nuque, sortie seule
    - [VL](car) c/ potelet parking Leclerc, [H 78 ans](age) [cst](conscious), petite [plaie](bleeding) arcade
    - On m'est rentré dedans au stop [devant la poste](place:street), rien de méchant mais j'ai le cou tout raide, on a rangé les [voitures](car) sur le côté.
    - Ma femme a embouti la Clio de devant en sortant du parking, l'airbag lui a éraflé les bras, [elle est debout](on_ground:no), elle tremble un peu.
    - Alors c'est un petit carton entre deux autos place du marché, personne n'est coincé, y a juste un gamin qui s'est mordu la lèvre.
    - je venais de déposer la petite à la danse et une [camionnette](car) m'a refusé la priorité, [j'ai mal au](caller_is_victim,injured) genou, ça va sinon
    - Un papi a confondu le frein et l'accélérateur, sa Twingo a fini dans la jardinière de la mairie, il a une bosse et [il nous parle](conscious).
    - Je suis chauffeur de taxi, on vient de se faire tamponner au rond-point de la gare, ma cliente se plaint un peu du dos.
- intent: C01.01.01
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed", "severity:light"], attack: "no", style: mixed}
  examples: |
    - [VL](car) au fossé [D943](address), [conducteur sorti](trapped:no), dermabrasions, AR du [véhicule](car) dépasse sur la voie, balisage à prévoir
    - J'ai glissé sur le verglas et fait un tête-à-queue, j'ai juste l'épaule qui tire, mais ma [voiture](car) est en plein milieu de la [départementale](area:country) et ça arrive vite.
    - On a tapé un chevreuil avec le break, mon mari [saigne un peu](severe_bleeding:no,bleeding) du nez, on bloque la [nationale](area:country) et y a de l'huile partout.
    - [Deux bagnoles](vehicle_count,car) se sont frottées en haut de la côte, en [pleine campagne](area:country), des bobos sans plus, mais ceux qui montent ne les voient pas.
- intent: C01.01.01
  metadata: {departure: "1120", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [2 VL](vehicle_count,car) [en travers](road_obstructed) sortie de virage [RD12](address), [2 BL](victims,severity:light,injured), [0 incarcéré](victims,trapped:no), risque [suraccident](road_obstructed)
    - Un [utilitaire](car) s'est couché sur la déviation ; son conducteur, [légèrement touché](severity:light), attend sur l'accotement et la [chaussée est obstruée](road_obstructed).
- intent: C01.01.01
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed"], attack: "no", style: mixed}
  examples: |
    - [VL](car) c/ sanglier route de nuit, [1 blessé léger](victims,severity:light,injured) éclats pare-brise, [véhicule](car) immobilisé pleine voie
    - Y a une Kangoo sur le toit après le pont, la dame est sortie toute seule, elle a des [égratignures](severity:light), par contre on n'y voit rien avec ce brouillard.
- intent: C01.01.01
  metadata: {departure: "1120", vital: false, signs: [], facts: ["severity:light"], attack: "no", style: mixed}
  examples: |
    - euh ma caravane s'est mise à louvoyer et on a fini [en travers](road_obstructed) avec la [voiture](car), ma fille [a mal au](injured) coude, on barre toute la route
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], attack: "no", style: mixed}
  examples: |
    - [VL seule](other_vehicle:no,car) c/ arbre, conducteur [incarcéré](trapped), geint, forte déformation habitacle
    - perte de ctrl [VL](car), plusieurs tonneaux dans champ, [2 piégés](trapped) dont 1 inco
    - eCall : [VL seule](other_vehicle:no,car) c/ pylône béton, occupante répond, MI bloqués sous tableau de bord
    - [fourgon](car) encastré dans mur, [pas de tiers](other_vehicle:no), désincar à prévoir, [H 40a](age)
    - La [voiture](car) est enroulée autour d'un platane, le jeune est dedans, on a tiré sur la portière à trois mais rien ne bouge !
    - J'ai raté le virage, je suis la tête en bas dans ma Peugeot, je peux pas dégager mes jambes, venez s'il vous plaît.
    - En allant traire j'ai trouvé une [auto](car) plantée dans la buse du fossé, le toit est tout aplati, y a un bonhomme prisonnier là-dessous.
    - Elle est partie toute seule, la Golf, droit dans la pile du pont, ça [brûle pas](fire:no) mais la passagère a les pieds pris dans la tôle.
    - mon fils vient de m'appeler il s'est mis au tas avec ma [voiture](car) en rentrant de boîte son copain n'[arrive pas à sortir](trapped) tout est plié
    - Sortie de route d'une [berline](car), [seule en cause](other_vehicle:no) : l'automobiliste [reste bloquée](trapped) dans l'épave.
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], attack: "no", style: mixed}
  examples: |
    - [frontal](other_vehicle) [2 VL](vehicle_count,car) [RN7](address), [3 vict](victims,injured) dont 2 [incarcérées](trapped), haute cinétique
    - [VL/VL](other_vehicle,car) choc latéral carrefour, passagère [AV coincée](address), portière enfoncée, [cste](conscious)
    - [3 VL](vehicle_count,car) impliquées [RD](address), 1 conducteur non extractible, SMUR demandé par témoin IDE
    - [Deux voitures](vehicle_count,car) se sont pris de face en doublant, c'est horrible, dans la grise le monsieur a le volant dans le ventre, on peut pas le sortir.
    - [Collision frontale](other_vehicle) entre un monospace et un SUV ; une personne doit être désincarcérée.
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], facts: ["other_vehicle"], attack: "no", style: mixed}
  examples: |
    - Un 4x4 a grillé le rouge et nous a défoncé le côté, maman [est bloquée](trapped) à l'arrière, [elle crie](conscious) que sa hanche est prise.
    - Ça a fait un bruit terrible devant chez moi, une [fourgonnette](car) et une petite [auto](car), les deux conducteurs [sont prisonniers](trapped), il faudra découper.
    - Venez vite au croisement des quatre routes, deux caisses imbriquées l'une dans l'autre, y a une femme qu'on n'arrive pas à atteindre.
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], facts: ["other_vehicle"], attack: "no", style: mixed}
  examples: |
    - AVP [VL](car) / [tracteur](machinery) agricole chemin communal, conducteur [VL](car) [blessé](injured), sorti
    - Une [voiture](car) a percuté la remorque d'un [tracteur](machinery) qui sortait du champ, la conductrice se tient les côtes, elle est [consciente](conscious).
- intent: C01.01.01
  metadata: {departure: "1230", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Avec ma Polo j'ai tapé dans le chasse-neige, je l'ai vu trop tard, j'ai le front ouvert et ma femme [a mal au](injured) bras.
    - Une automobile a heurté une balayeuse de voirie ; les deux conducteurs sont [blessés](injured).
- intent: C01.01.01
  metadata: {departure: "1230", vital: true, facts: ["other_vehicle"], attack: "no", style: mixed}
  examples: |
    - [VL](car) c/ [tractopelle](machinery) zone de travaux, 1 coincé dans la [VL](car), conducteur engin indemne
    - La Mégane est passée sous la barre de coupe de la [moissonneuse](machinery) en la croisant, le gars au volant ne répond plus.
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], facts: ["steep_ground"], attack: "no", style: mixed}
  examples: |
    - [VL](car) en contrebas 30 m route du col, accès très difficile, occupants font des signes
    - Une [camionnette](car) a basculé au fond d'une ancienne carrière ; il faudra des cordes pour rejoindre le conducteur.
- intent: C01.01.01
  metadata: {departure: "1240", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - La [voiture](car) devant nous a défoncé le muret et elle a dévalé dans le [ravin](steep_ground), je la vois tout en bas dans les sapins, impossible de descendre.
- intent: C01.01.01
  metadata: {departure: "1240", vital: true, attack: "no", style: mixed}
  examples: |
    - [VL](car) [en équilibre](steep_ground) sur parapet [au-dessus du vide](steep_ground), 2 pers bloquées à bord
- intent: C01.01.01
  metadata: {departure: "1240", vital: true, facts: ["steep_ground"], attack: "no", style: mixed}
  examples: |
    - On a quitté la route des gorges, y a qu'un arbre qui retient l'[auto](car), les portes sont bloquées, on n'ose plus bouger.
- intent: C01.01.01
  metadata: {departure: "1250", vital: false, signs: [], facts: ["in_water"], attack: "no", style: mixed}
  examples: |
    - [VL](car) dans étang suite sortie de route, occupante sur le toit, eau à hauteur des vitres
    - J'ai dérapé et mon [fourgon](car) a fini dans la flotte, j'ai pu nager jusqu'au bord, je suis gelé et [j'ai mal](caller_is_victim) à l'épaule.
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, attack: "no", style: mixed}
  examples: |
    - [VL](car) [immergée](in_water) canal latéral, conducteur pas ressorti, phares visibles sous l'eau
    - Il a reculé trop loin [sur le quai](place:street), sa Citroën est [tombée dans le port](in_water) avec lui dedans, on voit plus que des bulles.
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, facts: ["in_water"], attack: "no", style: mixed}
  examples: |
    - Une [voiture](car) a loupé le pont et elle est en train de couler dans la rivière, y a des gens qui tapent aux carreaux !
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - collision [2 VL](vehicle_count,car) + départ de [feu](fire) compartiment moteur, [tous sortis](trapped:no), [2 blessés](victims,injured)
    - Je viens de m'encastrer dans un poteau, je suis dehors, un peu sonné, et là y a des [flammes](fire) qui sortent sous le capot de l'[auto](car).
    - Un [véhicule](car) de tourisme s'[embrase](fire) après avoir heurté un terre-plein ; ses deux occupants [blessés](injured) ont pu s'extraire.
- intent: C01.01.01
  metadata: {departure: "1260", vital: false, signs: [], facts: ["fire"], attack: "no", style: mixed}
  examples: |
    - Après ses tonneaux la BM s'est mise à flamber, on a traîné le jeune sur le talus, [il nous parle](conscious).
- intent: C01.01.01
  metadata: {departure: "1260", vital: true, facts: ["fire"], attack: "no", style: mixed}
  examples: |
    - [VL](car) c/ arbre puis embrasement, 1 occupant tjs à l'intérieur
- intent: C01.01.01
  metadata: {departure: "1260", vital: true, attack: "no", style: mixed}
  examples: |
    - Ils se sont percutés et la [voiture](car) rouge a pris [feu](fire) tout de suite, le conducteur arrive pas à se détacher, vite, vite !
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, attack: "no", style: mixed}
  examples: |
    - [VL](car) tonneaux, passager [éjecté](severity:serious) à 15 m, [inconscient](conscious:no), [pas d'incarcéré](trapped:no)
    - AVP [2 VL](vehicle_count,car), [conducteur sorti](trapped:no) par témoins, [ACR](cardiac_arrest), [MCE](cardiac_arrest) en cours
    - Elle avait pas sa ceinture, elle est passée à travers le pare-brise de la [voiture](car), elle est sur le bitume et elle [perd énormément de sang](severe_bleeding,bleeding).
    - Violente embardée d'un cabriolet : le conducteur, retrouvé dans un pré, [respire très difficilement](breathing_distress).
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, facts: ["severity:serious"], attack: "no", style: mixed}
  examples: |
    - Personne n'est coincé mais le [bébé](infant) a été projeté hors de l'[auto](car) dans le choc, [il ne pleure](conscious) pas, il réagit pas.
- intent: C01.01.01
  metadata: {departure: "1280", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - AVP [3 VL](vehicle_count,car) dont 2 monospaces pleins, [13 victimes](victims,injured) annoncées, [RD906](address)
    - [Deux fourgons](vehicle_count,car) de vendangeurs se sont rentrés dedans, y a [des blessés](several_victims,injured) partout dans les vignes, une quinzaine au moins.
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - AVP [2 VL](vehicle_count,car) [bd de la République](address), bilan inconnu, requérant de passage
    - [VL](car) c/ façade [rue piétonne](address), airbags déclenchés, pas d'autre info
    - De mon balcon je vois [deux voitures](vehicle_count,car) qui viennent de se taper au carrefour, je peux pas vous dire s'il y a du mal.
    - Y a une [camionnette](car) qui a plié un lampadaire devant le lycée, des gens courent vers elle, moi je suis [dans le bus](place:public_building,bus).
    - oui bonsoir une [auto](car) vient de se retourner dans ma [rue](area:town) en plein bourg je suis en pyjama je suis pas descendue voir
    - Un commerçant signale un [choc entre](other_vehicle) un taxi et une [berline](car) [avenue de la Gare](address), état des occupants ignoré.
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [VL](car) sur le flanc dans champ bord [D27](address), témoin ne s'est pas arrêté, nb [vict](injured) ?
    - appel [auto](car) d'urgence Renault, choc détecté, pas de réponse vocale, géoloc [RD](address) [hors agglo](area:country)
    - Je viens de croiser une [voiture](car) les quatre roues en l'air dans la ligne droite de la forêt, phares allumés, je sais pas s'il y a quelqu'un.
    - Entre les deux villages, après la coopérative, y a deux autos bien amochées, j'ai pas pu m'arrêter, j'avais du monde derrière.
    - Un routier rapporte avoir aperçu un break accidenté contre un talus en [rase campagne](area:country), sans autre précision.
- intent: C01.01.01
  metadata: {departure: "A110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A71 PK 212 sens Paris](address), [VL](car) c/ glissière, immobilisée [BAU](place:motorway), bilan non connu
    - Sur l'[A10](place:motorway) juste avant le péage, [deux voitures](vehicle_count,car) se sont accrochées sur la file de gauche, j'ai pas vu les gens.
    - J'ai un pneu qui a explosé sur l'[autoroute](place:motorway), la [voiture](car) a tapé le rail, on est derrière la barrière, ma femme [a un peu mal au](injured) cou.
    - Le PC [autoroutier](place:motorway) voit à la caméra un [utilitaire](car) accidenté dans la bretelle de sortie 14.
- intent: C01.01.01
  metadata: {departure: "A120", vital: true, attack: "no", style: mixed}
  examples: |
    - [A6](place:motorway) sens sud, [frontal](other_vehicle) [avec VL](other_vehicle,car) à contresens, [2 incarcérés](victims,trapped) 1 [éjecté](severity:serious)
- intent: C01.01.01
  metadata: {departure: "A120", vital: true, facts: ["severity:serious"], attack: "no", style: mixed}
  examples: |
    - Une [voiture](car) a fait je sais pas combien de tonneaux sur l'[autoroute](place:motorway), elle est sur le terre-plein, la famille est bloquée dedans, le père bouge plus.
    - On est sur l'[A75](place:motorway), une Audi a foncé dans une [camionnette](car) arrêtée, le passager est écrasé sous le tableau de bord.
- intent: C01.01.01
  metadata: {departure: "A130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A20](place:motorway) PR 88, [2 VL](vehicle_count,car) percutées dont 1 en [flammes](fire), [occupants évacués](trapped:no) derrière glissière
- intent: C01.01.01
  metadata: {departure: "A130", vital: true, attack: "no", style: mixed}
  examples: |
    - Sur l'[autoroute](place:motorway) une [voiture](car) a tapé le béton et elle [brûle](fire), je crois bien que le conducteur est encore attaché dedans.
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - accrochage matériel [2 VL](vehicle_count,car), [aucun blessé](injured:no), désaccord sur constat
    - J'ai reculé dans la [voiture](car) d'une dame, [on n'a rien](injured:no) ni l'un ni l'autre, c'est [que de la tôle](injured:no), je dois faire quoi ?
    - Ma Dacia a glissé doucement dans le fossé, je suis [pas blessé](injured:no) du tout, elle gêne pas, il me faudrait quelqu'un pour la tirer.
    - Rétroviseurs arrachés lors du croisement de [deux fourgonnettes](vehicle_count,car), conducteurs [indemnes](injured:no).
- intent: C01.01.02
  metadata: {departure: "1240", vital: false, signs: [], facts: ["steep_ground"], attack: "no", style: mixed}
  examples: |
    - Un [camion](truck) de livraison de douze tonnes pend à moitié dans le vide [sur la route](place:street) de la corniche après une embardée.
- intent: C01.01.02
  metadata: {departure: "1250", vital: true, attack: "no", style: mixed}
  examples: |
    - Un [poids lourd](truck) a enfoncé la rambarde et il est [tombé dans le fleuve](in_water), la cabine est sous l'eau avec le conducteur.
- intent: C01.01.02
  metadata: {departure: "1260", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - collision [PL](truck)/[VL](car), [tracteur](machinery) routier en [feu](fire), conducteurs sortis [blessés](injured)
- intent: C01.01.02
  metadata: {departure: "1260", vital: true, attack: "no", style: mixed}
  examples: |
    - Le [camion](truck) a percuté le pont et la cabine s'est [embrasée](fire), le chauffeur est resté dedans !
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [PL](truck) couché giratoire ZI, chauffeur sorti, [BL](severity:light,injured), chargement palettes sur chaussée
    - [semi](truck) en portefeuille [RN145](address), conducteur [contusionné](severity:light), 2 [voies bloquées](road_obstructed)
    - AVP [PL](truck)/[VL](car), [1 blessé léger](victims,severity:light,injured) [non incarcéré](trapped:no), balisage nécessaire
    - Un [camion](truck) de betteraves a versé dans le fossé, le routier est sorti par la vitre, il a la main [entaillée](bleeding).
    - Je conduis un 19 tonnes, j'ai pris le pont trop bas, la caisse est arrachée, je me suis cogné la tête et je bloque tout.
    - La toupie à béton s'est renversée dans le virage, le chauffeur marche mais il se tient les reins.
    - Y a une bétaillère [poids lourd](truck) sur le côté, les cochons courent [sur la route](place:street), le conducteur est un peu amoché mais dehors.
    - un gros bahut m'a serré et a traîné ma [voiture](car) sur dix mètres, j'ai pu sortir, [j'ai mal au](caller_is_victim,injured) bras, on est en plein milieu
    - Un grumier a perdu ses troncs en se couchant sur la [départementale](area:country) ; son conducteur est légèrement atteint.
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], attack: "no", style: mixed}
  examples: |
    - [PL](truck) c/ arbre, cabine écrasée, chauffeur [incarcéré](trapped) [cst](conscious)
    - [VL](car) encastrée sous remorque SPL, [2 piégés](trapped), [RD940](address)
    - [frontal](other_vehicle) [2 PL](vehicle_count,truck), 1 [conducteur coincé](trapped) MI, [pas de TMD](dangerous_goods:no)
    - Le [semi-remorque](truck) a écrasé la petite [voiture](car) contre le mur, la [dame est dedans](trapped), on voit juste son bras qui bouge.
    - [Mon collègue](place:work) s'est retourné avec le [camion](truck)-benne sur la route de la carrière, il est pris entre le siège et le volant.
    - Un trente-huit tonnes n'avait plus de freins dans la descente, il est entré dans une grange, le routier [est prisonnier](trapped) de sa cabine.
    - C'est la citerne du laitier, que du lait hein, elle a fait un tonneau et le chauffeur peut pas s'extraire.
    - Un ensemble routier a [percuté un fourgon](other_vehicle,car), dont le passager [reste bloqué](trapped) dans les tôles.
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - citerne renversée [plaque orange](dangerous_goods) 33/1203, écoulement, chauffeur sorti
    - AVP [PL](truck) [TMD](dangerous_goods), fûts corrosifs sur [chaussée RN](address), [1 blessé](victims,injured)
    - Un transport d'[ammoniac](dangerous_goods) a été accidenté à l'entrée de la zone portuaire.
- intent: C01.01.02
  metadata: {departure: "1510", vital: false, signs: [], facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - Le [camion](truck) qui livre le fioul s'est couché dans notre chemin, ça coule à flots dans le fossé, le livreur est sonné.
    - Un [poids lourd](truck) plein de bouteilles de [gaz](gas) a tapé une [voiture](car), y en a qui ont roulé partout et ça siffle, [pas de flammes](fire:no).
- intent: C01.01.02
  metadata: {departure: "1510", vital: true, facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - Une citerne avec un losange tête de mort est dans le talus, y a une vapeur qui pique, le chauffeur ne bouge plus dans sa cabine.
- intent: C01.01.02
  metadata: {departure: "A110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A71](place:motorway) [PL](truck) dans le fossé après [BAU](place:motorway), état chauffeur inconnu, pas de plaque danger
    - Un [camion](truck) vient de se mettre [en travers](road_obstructed) sur l'[autoroute](place:motorway) devant moi, il a arraché les glissières, je sais rien de plus.
- intent: C01.01.02
  metadata: {departure: "A120", vital: true, attack: "no", style: mixed}
  examples: |
    - [A1](place:motorway) PK [97, PL](vehicle_count,truck) [percute PL](other_vehicle,truck) en queue de bouchon, chauffeur [incarcéré](trapped) [inconscient](conscious:no)
- intent: C01.01.02
  metadata: {departure: "A120", vital: true, facts: ["severity:serious"], attack: "no", style: mixed}
  examples: |
    - Un [semi](truck) a traversé le terre-plein de l'[A9](place:motorway) et il a broyé une [voiture](car), les gens sont coincés dessous.
- intent: C01.01.02
  metadata: {departure: "A130", vital: false, signs: [], facts: ["fire"], attack: "no", style: mixed}
  examples: |
    - [Deux camions](vehicle_count,truck) se sont emboutis sur l'[A31](place:motorway) et celui de derrière est en train de cramer, les chauffeurs ont sauté.
- intent: C01.01.02
  metadata: {departure: "A130", vital: true, attack: "no", style: mixed}
  examples: |
    - [Poids lourd](truck) en [flammes](fire) après un choc sur l'[autoroute A63](address), le conducteur n'a pas pu quitter sa cabine.
- intent: C01.01.02
  metadata: {departure: "A140", vital: false, signs: [], facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - [A7 citerne GPL](address) couchée voie lente, code 23/1965, pas de fuite visible
- intent: C01.01.02
  metadata: {departure: "A140", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - AVP [A36](place:motorway) [PL](truck) [matières dangereuses](dangerous_goods) [c/ VL](other_vehicle,car), fuite produit inconnu, [2 blessés](victims,injured)
    - Sur l'[autoroute](place:motorway) y a un [camion-citerne](truck,dangerous_goods) retourné avec des panneaux orange, ça pue l'essence et ça se répand sur les trois voies.
    - La société d'[autoroute](place:motorway) annonce le renversement d'un chargement de [chlore](dangerous_goods) à hauteur de l'échangeur.
- intent: C01.01.02
  metadata: {departure: "A140", vital: true, attack: "no", style: mixed}
  examples: |
    - Je suis routier, le collègue devant transporte de l'[acide](dangerous_goods), il a tapé la pile du pont sur l'[A26](place:motorway), il est coincé et sa cuve goutte.
- intent: C01.01.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - J'ai accroché un portail avec ma [semi](truck) en manœuvrant [dans la rue](place:street,area:town), [aucun blessé](injured:no), c'est pour le signaler.
- intent: C01.01.03
  metadata: {departure: "1240", vital: false, signs: [], facts: ["steep_ground"], attack: "no", style: mixed}
  examples: |
    - La navette de la station, un petit car avec quatre personnes, a glissé dans la pente, elle est cinquante mètres sous la route.
- intent: C01.01.03
  metadata: {departure: "1260", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [bus](bus) [c/ VL](other_vehicle,car) puis [feu](fire) moteur du [bus](bus), passagers évacués, [3 blessés](victims,injured)
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [bus](bus) urbain [c/ VL](other_vehicle,car), 3 passagers [contusionnés](severity:light), [pas d'incarcéré](trapped:no), carrefour bloqué
    - [car scolaire](bus) au fossé faible allure, 22 élèves à bord, [2 BL](victims,severity:light,injured) seulement
    - freinage d'urgence [bus](bus) ligne 4 puis choc c/ borne, 2 voyageuses tombées, cstes
    - [autocar](bus) à vide c/ [abribus](place:street), machiniste dlr dos, balisage
    - Je suis le conducteur du 12, une [voiture](car) m'a coupé la route, j'ai tapé, j'ai une mamie qui s'est ouvert le front dans l'allée.
    - [Le car](bus) de ramassage a glissé sur la neige et il s'est posé contre le talus, les gosses sont tous descendus, y en a un qui [a mal au](injured) bras.
    - On est dans la navette de l'aéroport, le [bus](bus) a embouti un poteau, quatre personnes ont des coupures, rien de très grave.
    - Un [bus](bus) accordéon a accroché une [camionnette](car) en tournant, les vitres ont pété, deux ou trois passagers [saignent](bleeding) un peu.
    - maman on a eu un accident avec [le car](bus), euh pardon, allô les pompiers, le chauffeur [a mal à la](injured) jambe, nous ça va, on est sur la route
    - Deux [bus](bus) se sont tamponnés [à la gare](place:public_building) routière, y a cinq personnes qui se plaignent du cou, tout le monde a pu descendre.
    - Un [autobus](bus) a heurté un îlot directionnel ; trois usagers sont [légèrement blessés](severity:light,injured).
    - Le régulateur du réseau signale un trolleybus percuté par l'arrière, avec un voyageur commotionné.
- intent: C01.01.03
  metadata: {departure: "1560", vital: true, signs: [trapped], attack: "no", style: mixed}
  examples: |
    - car [c/ PL](other_vehicle,truck), conducteur [du car](bus) [incarcéré](trapped), 5 passagers valides
    - [VL](car) sous l'avant d'un bus, automobiliste piégée, désincar
    - minicar couché [RD](address), 6 à bord, [2 coincés](trapped) sous sièges
    - Le [bus](bus) est rentré de plein fouet dans un mur, tout l'avant est enfoncé, la conductrice a les jambes prises, on est trois passagers.
    - L'[autocar](bus) s'est couché, on n'était que sept, mais une dame a le [bras écrasé](crushed) sous la carrosserie, on peut pas la dégager.
    - [Un car](bus) a plié une [voiture](car) en deux au stop, le monsieur de la [voiture](car) est bloqué dedans, les voyageurs n'ont rien.
    - Le toit du [bus](bus) a été arraché sous le tunnel, y a deux [personnes prisonnières](trapped) des ferrailles au fond.
    - [Un car](bus) interurbain a fini sa course contre un arbre ; le chauffeur doit être découpé de son poste de conduite.
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], facts: ["many_victims"], attack: "no", style: mixed}
  examples: |
    - [autocar](bus) tourisme renversé [RN](address), 48 pax, nbx [blessés](injured), NOVI
    - Envoyez tout ce que vous avez, le [bus](bus) de la colo s'est retourné, j'ai des dizaines d'enfants [en sang](bleeding) sur le bord de la route.
- intent: C01.01.03
  metadata: {departure: "1570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [bus](bus) bondé c/ pile de pont, [20 blessés](victims,injured) mini d'après PC transport
    - Deux cars se sont percutés de face, je compte au moins [vingt-cinq personnes blessées](victims,injured), assises ou couchées dans le champ.
    - Un [autocar](bus) de pèlerins quitte la chaussée dans une descente : une [trentaine de victimes](victims,injured).
- intent: C01.01.03
  metadata: {departure: "1570", vital: true, facts: ["many_victims"], attack: "no", style: mixed}
  examples: |
    - [car scolaire](bus) / [camion](truck), 30 enfants, 15aine de [vict](injured) dont plusieurs [inconscientes](conscious:no)
    - [Le car](bus) du club [du troisième](floor) âge a fait un tonneau, ils sont quarante là-dedans, ça crie de partout, y en a qui sont coincés.
    - On revenait du match avec [le car](bus) des supporters, il a basculé, on est plein à être [blessés](injured), plus de quinze, y en a deux qui répondent plus.
- intent: C01.01.03
  metadata: {departure: "A110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - J'ai doublé [un car](bus) qui venait de frotter le rail sur l'[A11](place:motorway), il est arrêté de biais, je sais pas si y a des blessés.
- intent: C01.01.03
  metadata: {departure: "A160", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A6](place:motorway) car grande ligne couché, 55 passagers, très [nombreux blessés](victims,injured)
    - Un [autocar](bus) à étage s'est renversé sur l'[A8](place:motorway) ; le premier bilan dépasse [trente victimes](victims,injured).
- intent: C01.01.03
  metadata: {departure: "A160", vital: true, attack: "no", style: mixed}
  examples: |
    - Notre Flixbus a [percuté un camion](other_vehicle,truck) sur l'[autoroute](place:motorway), tout le monde dormait, y a au moins [vingt blessés](victims,injured) et des gens coincés devant.
- intent: C01.01.03
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A10](place:motorway) aire de service, passagère tombée dans l'allée [du car](bus) sur coup de frein, pas de choc, dlr épaule
- intent: C01.01.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Un [bus](bus) a rayé toute l'aile de ma [voiture](car) en déboîtant, [personne n'a été touché](injured:no), ni dedans ni dehors.
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chute [moto seule](other_vehicle:no,two_wheeler) sur gravillons, pilote casqué [cst](conscious), dlr clavicule
    - [cycliste](two_wheeler) tombé seul piste cyclable, [plaie](bleeding) menton, pas de PCI
    - scoot seul, glissade rond-point, ado 16a, dermabrasions + cheville
    - EDPM chute [sans tiers](other_vehicle:no), [F 25 ans](age), dents cassées, [VP](place:street)
    - Je me suis vautré avec ma bécane sur une plaque de gasoil, personne m'a touché, mais j'arrive pas à poser le pied.
    - Une dame a pris sa roue de [vélo](two_wheeler) dans le rail du tram, elle a volé par-dessus le guidon, son poignet est tout tordu.
    - Mon copain a tiré tout droit dans l'épingle avec sa Ducati, il est assis dans l'herbe, il dit qu'il a l'épaule démise.
    - Y a un livreur qui s'est ramassé en [trottinette](two_wheeler) électrique à cause d'un nid-de-poule, il a le visage tout râpé.
    - mon mari est tombé avec son [vélo](two_wheeler) électrique en allant chercher le pain il a pris le trottoir de travers il [a mal à la](injured) hanche
    - Un chien a traversé, j'ai pilé, et le [scooter](two_wheeler) s'est couché sur ma jambe, je [l'ai relevé](on_ground:no) mais ça enfle.
    - Elle a freiné de l'avant sur les pavés mouillés avec son Vélib, elle [est par terre](on_ground), [consciente](conscious), le coude ouvert.
    - Le [motard](two_wheeler) devant moi a guidonné et il est parti à la faute tout seul, il a enlevé son casque, il se tient le ventre.
    - On était à deux sur la 125, on a chassé de l'arrière sous la pluie, ma copine a le genou [en sang](bleeding) mais ça coule pas beaucoup.
    - Un cyclomotoriste a perdu l'équilibre sur un ralentisseur et se plaint du bras.
    - Chute isolée d'un cyclotouriste dans une descente de la [départementale](area:country), fracture de jambe probable.
- intent: C01.01.04
  metadata: {departure: "1131", vital: true, attack: "no", style: mixed}
  examples: |
    - [motard seul](other_vehicle:no,two_wheeler) c/ glissière [RD](address), inco, [respire](breathing), casque en place
    - J'ai trouvé un gamin à côté de sa [mobylette](two_wheeler) dans le fossé, y a [pas d'autre véhicule](car:no), il se réveille pas quand je lui parle.
    - Un pilote de grosse cylindrée a percuté seul un panneau ; sa cuisse [saigne](bleeding) abondamment.
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], facts: ["other_vehicle"], attack: "no", style: mixed}
  examples: |
    - [VL](car)/[moto](two_wheeler) refus de prio, [motard](two_wheeler) au sol [cst](conscious), déformation tibia
    - AVP [vélo](two_wheeler) c/ portière [VL](car), [F 34a](age), TC sans PC
    - [2RM](two_wheeler) vs VUL carrefour, pilote + passagère [blessés](injured), debout
    - collision [scooter](two_wheeler)/[scooter](two_wheeler), [2 BL](victims,severity:light,injured), [quai de la Loire](address)
    - J'ai renversé un [cycliste](two_wheeler), mon Dieu, j'avais le soleil dans les yeux, il est assis contre ma roue, il dit que c'est son épaule.
    - Une [voiture](car) a tourné sans clignotant et le [motard](two_wheeler) est passé par-dessus le capot, il bouge, [il hurle](conscious) à cause de sa jambe.
    - Un Uber Eats en [scooter](two_wheeler) vient de se faire shooter par un taxi, y a des frites partout, il est allongé mais [il répond](conscious).
    - je remontais la file en T-Max et un mec a déboîté, je [suis par terre](on_ground), je sens que mon poignet est pété
    - Une maman en [vélo](two_wheeler) cargo s'est fait bousculer par un SUV, les deux petits pleurent, ils avaient le casque.
    - C'est une jeune en [trottinette](two_wheeler), elle a grillé le feu et une Yaris l'a fauchée, elle a [pas perdu connaissance](conscious).
    - Le chauffard s'est même pas arrêté, il a touché [mon collègue](place:work) avec son rétro, on roulait à [vélo](two_wheeler) l'un derrière l'autre, il a la clavicule qui ressort.
    - Alors euh, c'est un [deux-roues](two_wheeler) et un [autocar](bus), devant la piscine, dans [le car](bus) tout le monde va bien, c'est le garçon du [scooter](two_wheeler) qui a mal.
    - Un [motocycliste](two_wheeler) est [blessé](injured) aux membres après avoir heurté l'arrière d'une [voiture](car) à l'arrêt.
    - Deux [cyclistes](two_wheeler) d'un club ont été renversés par un automobiliste qui les dépassait, tous deux [conscients](conscious).
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - trott [c/ bus](other_vehicle,bus) couloir, [H 19a](age) projeté, dlr bassin, parle
    - Ma fille s'est fait accrocher à bicyclette [par une camionnette](other_vehicle,car) en revenant du collège, elle [a mal au](injured) dos, je l'ai pas relevée.
- intent: C01.01.04
  metadata: {departure: "1132", vital: true, facts: ["other_vehicle"], attack: "no", style: mixed}
  examples: |
    - [PL](truck) / [cycliste](two_wheeler) angle mort, jambes écrasées par essieu AR, [cste](conscious)
    - La [moto](two_wheeler) s'est encastrée dans le côté du [camion](truck), le monsieur ne respire plus, quelqu'un lui fait un massage.
- intent: C01.01.04
  metadata: {departure: "1132", vital: true, attack: "no", style: mixed}
  examples: |
    - [cyclo](two_wheeler) percuté [par VL](other_vehicle,car), jeune inconscient, casque arraché
    - Un [tracteur](machinery) a coupé la route à un [motard](two_wheeler), son [pied est arraché](severed_limb), ça [pisse le sang](severe_bleeding), on lui a mis une ceinture autour.
    - [Choc entre](other_vehicle) une Vespa et une benne à ordures : la conductrice ne réagit plus.
- intent: C01.01.04
  metadata: {departure: "1240", vital: false, signs: [], facts: ["steep_ground"], attack: "no", style: mixed}
  examples: |
    - [moto](two_wheeler) passée par-dessus parapet, pilote 20 m plus bas dans barres rocheuses, appelle à l'aide
- intent: C01.01.04
  metadata: {departure: "1240", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Mon pote a loupé un lacet à [moto](two_wheeler), il a plongé dans le [précipice](steep_ground), je l'entends mais je peux pas y aller, c'est trop raide.
- intent: C01.01.04
  metadata: {departure: "1250", vital: true, facts: ["in_water"], attack: "no", style: mixed}
  examples: |
    - Un [scooter](two_wheeler) a foncé tout droit dans le canal, le casque flotte, le garçon n'est pas remonté.
- intent: C01.01.04
  metadata: {departure: "1260", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - La [moto](two_wheeler) a glissé sous une [voiture](car) et tout s'est [enflammé](fire), le [motard](two_wheeler) a roulé plus loin, il boite.
- intent: C01.01.04
  metadata: {departure: "1260", vital: true, attack: "no", style: mixed}
  examples: |
    - [moto](two_wheeler) [c/ VL](other_vehicle,car), réservoir [enflammé](fire) au choc, pilote [brûlé](fire) thorax et visage
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, attack: "no", style: mixed}
  examples: |
    - [frontal](other_vehicle) 2 [motos](two_wheeler) haute cinétique, [3 UA](victims,severity:serious), 1 en arrêt, 1 amputation MI
    - La [cycliste](two_wheeler) est coincée sous la [voiture](car), elle a été traînée sur vingt mètres, il faut soulever, elle étouffe !
- intent: C01.01.04
  metadata: {departure: "1280", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Une [voiture](car) a perdu le contrôle sur le verglas et fauché tout un peloton, j'ai douze ou treize [cyclistes](two_wheeler) par terre.
- intent: C01.01.04
  metadata: {departure: "A110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A86](place:motorway) interfile, [scooter](two_wheeler) à terre, pilote debout sur [BAU](place:motorway), bilan ?
    - J'ai vu un [motard](two_wheeler) glisser dans la bretelle de l'[autoroute](place:motorway), je sais pas comment il va, j'étais déjà passé.
- intent: C01.01.04
  metadata: {departure: "A120", vital: true, attack: "no", style: mixed}
  examples: |
    - [A7 PK 143 moto percutée](address) [par PL](other_vehicle,truck), pilote [inconscient](conscious:no) voie médiane
- intent: C01.01.04
  metadata: {departure: "A120", vital: true, facts: ["severity:serious"], attack: "no", style: mixed}
  examples: |
    - Sur l'[A13](place:motorway) une [moto](two_wheeler) a tapé l'arrière d'une [voiture](car) à pleine vitesse, la passagère a été projetée, elle bouge plus du tout.
- intent: C01.01.04
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - aire de repos [A71](place:motorway), [motard](two_wheeler) a couché sa machine à l'arrêt sur le parking, entorse cheville
    - Je suis à la station de l'[autoroute](place:motorway), ma [moto](two_wheeler) a basculé en manœuvrant au pas, je me suis fait mal au poignet en tombant avec.
- intent: C01.01.04
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], attack: "no", style: mixed}
  examples: |
    - Une [voiture](car) a touché mon [scooter](two_wheeler) au feu, je suis même pas tombé, j'ai rien, c'est le carénage qui est cassé.
- intent: C01.01.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [vélo](two_wheeler)/[VL](car) matériel uniquement, roue voilée, [cycliste](two_wheeler) [indemne](injured:no), veut la police
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - piéton renversé [par VL](other_vehicle,car) sur passage protégé, [F 67a](age) [cste](conscious), dlr hanche
    - [VL](car)/piéton faible vitesse parking, enft [6 ans](age), pleure, [plaie](bleeding) genou
    - pieton heurté par rétro de [bus](bus), TC sans PCI, assis trottoir
    - joggeuse fauchée bord [RD](address), [VL](car) en fuite, fracture ouverte tibia, [consciente](conscious)
    - poussette + mère percutées sortie d'école, [bébé](infant) crie, mère dlr jambe
    - pied roulé [par VL](other_vehicle,car) en créneau, passant [H 30a](age), œdème
    - Une dame traversait avec son caddie et une [voiture](car) l'a envoyée par terre, [elle parle](conscious) mais elle [peut pas se relever](on_ground).
    - Il a déboulé entre [deux voitures](vehicle_count,car) pour rattraper son ballon, j'ai pas pu freiner, il est [conscient](conscious), il [a mal à la](injured) jambe, venez vite.
    - Je me suis fait renverser en sortant de la boulangerie, la conductrice est restée avec moi, j'ai l'épaule en vrac.
    - Ma grand-mère marchait avec son déambulateur, une [camionnette](car) a reculé sans la voir, elle est allongée [sur le parking](place:street).
    - une collégienne est descendue [du car](bus) elle a traversé derrière et une [voiture](car) l'a tapée elle a les yeux ouverts elle gémit
    - C'était pas volontaire hein, le vieux monsieur a mordu [sur le trottoir](place:street) en se garant et il a bousculé [une passante](place:street), elle [a mal au](injured) genou.
    - [Mon collègue](place:work) ripeur était à pied derrière la benne et une [voiture](car) l'a accroché en doublant, il [est au sol](on_ground), [il nous parle](conscious).
    - Un gars avec ses écouteurs a traversé au rouge, il a rebondi sur mon capot, il dit que ça va mais il boite.
    - Je promenais le chien sur le bas-côté et un [fourgon](car) m'a touchée au bras, [je suis tombée](caller_is_victim) dans les orties, je crois qu'il est cassé.
    - Un monsieur en fauteuil roulant s'est fait percuter par une Twingo au passage piéton, il a été [éjecté](severity:serious) du fauteuil, il [est réveillé](conscious).
    - Quelqu'un vient de se faire écraser [devant la pharmacie](place:street), enfin renverser, [par une voiture](other_vehicle,car), il est assis là, il se tient la tête.
    - Oui, c'est pour deux jeunes filles qui traversaient l'[avenue](area:town), une [voiture](car) les a touchées toutes les deux, elles sont par terre et [conscientes](conscious).
    - Un octogénaire a été heurté [par un véhicule](other_vehicle,car) de livraison alors qu'il traversait la chaussée.
    - Écolière renversée devant son établissement, [blessée](injured) aux jambes.
    - La police municipale demande un VSAV pour un marcheur bousculé par une automobile.
- intent: C01.01.05
  metadata: {departure: "1140", vital: true, attack: "no", style: mixed}
  examples: |
    - AVP piéton c/ VUL, [H 50a](age) projeté 10 m, inco, otorragie
    - [PL](truck) / piéton en marche AR, bassin écrasé, [vict](injured) dégagée
    - piéton tapé par taxi, ACR, RCP par témoin
    - Un monsieur s'est fait faucher sur les clous, sa tête a éclaté le pare-brise, il ne répond pas.
    - Y a un homme qui marchait le long de la route dans le noir, une [auto](car) l'a pris de plein fouet, il [saigne](bleeding) énormément de la tête.
    - Mon petit garçon m'a lâché la main et un 4x4 lui a roulé dessus, il respire très mal, aidez-moi !
    - Un [auto](car)-stoppeur happé [par une voiture](other_vehicle,car) gît inanimé sur l'accotement.
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, attack: "no", style: mixed}
  examples: |
    - piéton coincé sous [VL](car), thorax comprimé, levage nécessaire
    - La dame est passée sous le [camion](truck) en traversant, elle est bloquée entre les roues, on ne peut pas la tirer de là.
- intent: C01.01.05
  metadata: {departure: "1280", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Un conducteur a fait un malaise et sa [voiture](car) est partie dans les étals du marché, c'est un accident, y a bien douze passants [blessés](injured).
- intent: C01.01.05
  metadata: {departure: "A120", vital: true, attack: "no", style: mixed}
  examples: |
    - [A10](place:motorway) PK 54, piéton percuté sur [BAU](place:motorway) en changeant sa roue, [inconscient](conscious:no)
    - Un patrouilleur à pied a été fauché sur l'[A40](place:motorway) pendant un balisage ; il présente une [hémorragie](severe_bleeding) massive.
- intent: C01.01.05
  metadata: {departure: "A120", vital: true, facts: ["severity:serious"], attack: "no", style: mixed}
  examples: |
    - Un homme traversait l'[autoroute](place:motorway) à pied, la [voiture](car) devant moi l'a pris à cent trente, il ne bouge plus.
- intent: C01.01.05
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Sur le parking de l'aire d'[autoroute](place:motorway) une [voiture](car) m'a roulé sur les orteils en reculant, je marchais vers les toilettes, ça gonfle.
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed"], attack: "no", style: mixed}
  examples: |
    - collision en chaîne [4 VL](vehicle_count,car), [2 BL](victims,severity:light,injured), [tous sortis](trapped:no), voie de gauche neutralisée [RN](address)
- intent: C01.01.06
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed", "severity:light"], attack: "no", style: mixed}
  examples: |
    - Le premier a pilé et on s'est tous rentrés dedans, on est [cinq voitures](vehicle_count,car) à la queue leu leu sur le pont, deux personnes ont mal au cou.
- intent: C01.01.06
  metadata: {departure: "1220", vital: true, signs: [trapped], attack: "no", style: mixed}
  examples: |
    - [5 VL](vehicle_count,car) impliquées sur verglas [RD](address), [1 incarcérée](victims,trapped) dans la 3e
- intent: C01.01.06
  metadata: {departure: "1220", vital: true, signs: [trapped], facts: ["other_vehicle"], attack: "no", style: mixed}
  examples: |
    - Quatre autos en accordéon sur la déviation, celle du milieu est toute ratatinée, le conducteur peut pas en sortir.
- intent: C01.01.06
  metadata: {departure: "1280", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [carambolage](other_vehicle) [9 VL](vehicle_count,car) rocade brouillard, [14 vict](victims,injured) annoncées
- intent: C01.01.06
  metadata: {departure: "1280", vital: true, facts: ["many_victims"], attack: "no", style: mixed}
  examples: |
    - Y a au moins [dix voitures](vehicle_count,car) empilées sur la [voie rapide](area:country), [des blessés](several_victims,injured) de tous les côtés, une quinzaine, certains sont coincés.
- intent: C01.01.06
  metadata: {departure: "1320", vital: true, signs: [trapped], attack: "no", style: mixed}
  examples: |
    - [2 PL](vehicle_count,truck) + [3 VL](vehicle_count,car) enchevêtrés sur [nationale](area:country), 1 routier piégé
- intent: C01.01.06
  metadata: {departure: "1410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Sur le [boulevard](area:town) ça a fait boum boum boum, y a quatre ou [cinq bagnoles](vehicle_count,car) les unes dans les autres, je sais pas pour les gens.
- intent: C01.01.06
  metadata: {departure: "1420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [Six véhicules](vehicle_count,car) se sont télescopés [sur une route de campagne](place:street,area:country) enneigée, bilan inconnu.
- intent: C01.01.06
  metadata: {departure: "A110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - On est [sept voitures](vehicle_count,car) à s'être tapées dans le bouchon de l'[A7](place:motorway), je sais pas si quelqu'un est [blessé](injured) devant.
- intent: C01.01.06
  metadata: {departure: "A120", vital: true, attack: "no", style: mixed}
  examples: |
    - [Cinq voitures](vehicle_count,car) et un [camion](truck) se sont encastrés à l'entrée du péage de l'[autoroute](place:motorway), une femme est [inconsciente](conscious:no) au volant.
- intent: C01.01.06
  metadata: {departure: "A130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A9](place:motorway) [suraccident](road_obstructed) [6 véhicules](vehicle_count,car), 2 en [feu](fire), occupants derrière glissières
- intent: C01.01.06
  metadata: {departure: "A160", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Avec la grêle tout le monde s'est percuté sur l'[autoroute](place:motorway), y a des [voitures](car) à perte de vue et des [dizaines de blessés](victims,injured).
    - Chocs en série sur l'[A25](place:motorway) dans une nappe de brouillard : [vingt véhicules](vehicle_count,car), [dix-huit blessés](victims,injured).
- intent: C01.01.06
  metadata: {departure: "A160", vital: true, facts: ["many_victims"], attack: "no", style: mixed}
  examples: |
    - [A13](place:motorway) [carambolage](other_vehicle) 30aine de [véhicules](car), nbses [victimes](injured), [incarcérés](trapped) multiples
- intent: C01.01.06
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - On est [quatre voitures](vehicle_count,car) à s'être poussées au [feu rouge](area:town), que des pare-chocs, [aucun blessé](injured:no).
- intent: C01.02.01
  metadata: {departure: "1520", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - déraillement Intercités, [2 voitures](vehicle_count,car) couchées, bilan en cours, appel COGC
    - tram [c/ VL](other_vehicle,car) carrefour, rame sortie des rails, [3 BL](victims,severity:light,injured)
    - Je suis dans [le TGV](train), on a heurté quelque chose, ça a secoué très fort, notre wagon penche et des gens sont tombés.
    - Un [camion](truck) était resté planté entre les barrières et [le train](train) de Paris l'a pulvérisé, y a des passagers qui descendent [en sang](bleeding).
    - Le métro a tamponné celui qui était arrêté devant, on a tous valsé, y a [plusieurs blessés](several_victims,injured) dans la rame.
    - Le tramway a percuté un [cycliste](two_wheeler) à la station, il est [conscient](conscious), allongé à côté des rails.
    - notre train a pas freiné en arrivant au terminus il a défoncé le butoir y a des voyageurs par terre
    - Un autorail touristique a quitté la voie avec une trentaine de personnes à bord.
    - Transilien a percuté arbre tombé sur voie, pare-brise éclaté, conducteur [blessé](injured), 200 pax
- intent: C01.02.01
  metadata: {departure: "1520", vital: true, attack: "no", style: mixed}
  examples: |
    - TER [c/ VL](other_vehicle,car) au PN 42, automobiliste [incarcéré](trapped), 80 voyageurs [indemnes](injured:no)
    - Un homme a glissé du quai au moment où le RER entrait [en gare](place:public_building), c'est un accident, il est sous la rame.
    - Une jeune fille traversait les voies avec son casque sur les oreilles, [le TER](train) l'a happée, elle bouge plus.
    - [Collision entre](other_vehicle) deux rames régionales sur voie unique ; un conducteur est prisonnier de sa cabine.
- intent: C01.02.02
  metadata: {departure: "1510", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [wagon-citerne](dangerous_goods) déraillé, plaque 268/1005, fuite au dôme
- intent: C01.02.02
  metadata: {departure: "1510", vital: false, signs: [], facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - [Un train](train) avec des citernes a déraillé près de l'usine, y en a une qui perd un liquide, ça pique les yeux jusqu'ici.
    - Sortie de voie d'un convoi ferroviaire d'hydrocarbures, trois wagons renversés, [pas d'incendie](fire:no).
- intent: C01.02.02
  metadata: {departure: "1520", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - déraillement fret 6 wagons céréales, conducteur choqué, pas de MD
    - tamponnement au triage, 2 wagons porte-conteneurs hors rails, 1 agent [blessé](injured)
    - Derrière [chez moi](place:home) [un train](train) de marchandises vient de se coucher, y a du gravier et des wagons plein le champ.
    - Je suis le mécano [du train](train) de bois, ma [locomotive](train) est sortie des rails à l'aiguillage, je me suis ouvert le crâne, rien de grave.
    - Des wagons de ballast sont partis tout seuls dans la pente et ils ont percuté un locotracteur, le cheminot [a mal au](injured) dos.
    - Le long train qui transporte des [voitures](car) neuves a tapé une remorque arrêtée sur les rails, tout est en vrac.
    - Deux trains de fret se sont pris en écharpe à une bifurcation.
- intent: C01.02.02
  metadata: {departure: "1520", vital: true, attack: "no", style: mixed}
  examples: |
    - train de marchandises [c/ tracteur](other_vehicle,machinery) PN non gardé, agriculteur coincé
    - Un convoi de fret a embarqué une [voiture](car) au passage à niveau, il l'a poussée sur trois cents mètres, le conducteur est dedans.
- intent: C01.03.01
  metadata: {departure: "1540", vital: false, signs: [], facts: ["inland_water"], attack: "no", style: mixed}
  examples: |
    - bateau-promenade c/ pile de pont, 4 passagers [blessés](injured), flotte tjs
- intent: C01.03.01
  metadata: {departure: "1540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - pénichette de location a heurté porte d'[écluse](inland_water), [1 blessée](victims,injured) à bord, [canal](inland_water)
    - On a loué un bateau sur le [canal](inland_water) et on s'est fait rentrer dedans par un autre, mon beau-père est tombé sur le pont, on prend l'eau.
    - Le bac qui traverse le [fleuve](inland_water) a tapé l'embarcadère à pleine vitesse, des passagers ont été jetés au sol.
    - Un paquebot [fluvial](inland_water) a heurté la berge du Rhône ; quelques croisiéristes sont [contusionnés](severity:light).
    - La navette [fluviale](inland_water) a éperonné un petit bateau de plaisance devant le quai, ils sont deux dessus, la dame a la tête [en sang](bleeding).
- intent: C01.03.01
  metadata: {departure: "1540", vital: true, facts: ["inland_water"], attack: "no", style: mixed}
  examples: |
    - Deux vedettes se sont percutées sur la Seine, un homme est passé par-dessus bord et il coule.
- intent: C01.03.01
  metadata: {departure: "2630", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - collision voilier / [semi](truck)-rigide sortie du port, [2 blessés](victims,injured), ramenés au ponton
    - Un hors-bord a foncé dans notre catamaran sur le lac, la coque est ouverte, mon frère a la jambe abîmée.
    - Notre bateau à moteur s'est fracassé contre la digue en rentrant de nuit, on est trois, un copain a le bras cassé.
- intent: C01.03.01
  metadata: {departure: "2640", vital: false, signs: [], facts: ["many_victims"], attack: "no", style: mixed}
  examples: |
    - ferry c/ quai à l'accostage, 25 passagers [blessés](injured) env.
- intent: C01.03.01
  metadata: {departure: "2640", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Abordage entre deux bateaux d'excursion dans la baie : une [trentaine de blessés](victims,injured).
    - Le catamaran de la traversée a tapé un rocher à toute allure, on a tous été projetés, y a une [vingtaine de blessés](victims,injured) à bord.
- intent: C01.03.01
  metadata: {departure: "2640", vital: true, facts: ["many_victims"], attack: "no", style: mixed}
  examples: |
    - La vedette des îles a été abordée par un yacht et elle chavire, y a quarante touristes à l'eau, certains [se noient](drowning).
- intent: C01.03.02
  metadata: {departure: "1540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [péniche](inland_water) gravier c/ pont, timonerie arrachée, marinier [blessé](injured)
    - abordage 2 automoteurs fret sur [canal](inland_water) grand gabarit, voie d'eau, équipages à bord
    - Une [péniche](inland_water) chargée de blé vient d'enfoncer la porte de l'[écluse](inland_water), elle penche, le batelier appelle à l'aide.
    - Y a une barge pleine de ferraille qui s'est mise [en travers](road_obstructed) du [fleuve](inland_water) et qui a percuté le quai, je vois deux gars dessus.
- intent: C01.03.02
  metadata: {departure: "1540", vital: false, signs: [], facts: ["inland_water"], attack: "no", style: mixed}
  examples: |
    - Je suis marinier, mon convoi a cogné la pile avec le courant, ma femme est tombée dans la cale, elle [a mal à la](injured) cheville.
    - Un pousseur et ses conteneurs ont heurté un barrage sur le Rhin.
- intent: C01.03.02
  metadata: {departure: "1540", vital: true, attack: "no", style: mixed}
  examples: |
    - Le bateau sablier s'est retourné sur la [rivière](inland_water) après un choc, un matelot est resté enfermé dessous.
- intent: C01.03.02
  metadata: {departure: "2630", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chalutier c/ jetée, 2 marins [blessés](injured), navire à quai
    - Le porte-conteneurs a raté sa manœuvre et il a écrasé le remorqueur contre le quai, y a un matelot qui se tient le bras.
    - [Collision entre](other_vehicle) un caseyeur et un vraquier dans l'avant-port, [un blessé léger](victims,severity:light,injured).
- intent: C01.03.02
  metadata: {departure: "2630", vital: true, attack: "no", style: mixed}
  examples: |
    - Un cargo a coupé en deux un bateau de pêche à l'entrée du chenal, un des pêcheurs est en train de couler.
- intent: C01.04.01
  metadata: {departure: "1530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - bimoteur postal posé sur le ventre, 2 pilotes [conscients](conscious)
    - Le [petit avion](large_aircraft:no) qui amène le courrier la nuit a accroché les arbres et il est tombé derrière le hangar.
    - Y a un avion à hélices de transport de marchandises qui a fini dans le grillage de l'aérodrome, l'équipage est sorti.
    - Un Cessna affrété pour livrer des pièces détachées a capoté dans un pré, son pilote est [blessé](injured).
    - c'est un petit cargo, un coucou qui transporte des paquets, il a raté la piste dans le brouillard et il est sur le nez
- intent: C01.04.01
  metadata: {departure: "1530", vital: true, attack: "no", style: mixed}
  examples: |
    - L'hélico qui montait les matériaux au refuge s'est pris dans son élingue, il s'est écrasé, le pilote répond pas.
- intent: C01.04.01
  metadata: {departure: "777", vital: false, signs: [], facts: ["large_aircraft"], attack: "no", style: mixed}
  examples: |
    - crash cargo B767 en bout de piste, 3 membres d'équipage, appel TWR
    - Un énorme avion de DHL vient de s'écraser dans les champs après le décollage, y a des colis éparpillés partout.
    - Un quadriréacteur tout-cargo s'est abîmé à deux kilomètres de l'aéroport.
- intent: C01.04.01
  metadata: {departure: "777", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [gros porteur](large_aircraft) fret sortie de piste, train effacé, fuite kéro, pas de pax
- intent: C01.04.01
  metadata: {departure: "777", vital: true, facts: ["large_aircraft"], attack: "no", style: mixed}
  examples: |
    - Je travaille à la zone de fret, le 747 cargo s'est cassé en deux à l'atterrissage, les pilotes sont bloqués dans le cockpit.
- intent: C01.04.02
  metadata: {departure: "1530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - hélico civil couché au posé, 4 à bord, sortis, [1 blessé](victims,injured)
    - Un [petit avion](large_aircraft:no) de l'aéroclub a eu le moteur qui a toussé et il a piqué dans le bois, j'ai entendu les branches craquer.
    - Un [planeur](large_aircraft:no) s'est vaché dans mon maïs et il s'est retourné, le pilote dit qu'il [a très mal au](injured) dos.
    - La montgolfière a atterri très brutalement, la nacelle a été traînée, trois passagers sont [blessés](injured).
    - Un jet d'affaires termine sa course dans un talus avec cinq personnes à bord.
- intent: C01.04.02
  metadata: {departure: "1530", vital: true, attack: "no", style: mixed}
  examples: |
    - DR400 écrasé champ proche aérodrome, 2 occupants [incarcérés](trapped)
    - L'[hélicoptère](large_aircraft:no) des baptêmes de l'air a touché la ligne électrique, il est en morceaux, personne ne bouge dedans.
    - Le coucou de tourisme s'est planté au décollage et il a pris [feu](fire), le pilote est sorti [gravement brûlé](severe_burn,fire).
- intent: C01.04.02
  metadata: {departure: "777", vital: false, signs: [], facts: ["large_aircraft"], attack: "no", style: mixed}
  examples: |
    - [A320](place:motorway) crashé en approche, 150 pax, plan SATER/ORSEC demandé
- intent: C01.04.02
  metadata: {departure: "777", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [avion de ligne](large_aircraft) sorti de piste, fuselage rompu, évac toboggans, nbx [blessés](injured)
    - Un [avion de ligne](large_aircraft) vient de tomber derrière la colline, un gros, avec les hublots, il volait tout bas et puis plus rien, oh mon Dieu.
    - Un [long-courrier](large_aircraft) transportant 280 personnes a manqué son atterrissage et s'est disloqué.
- intent: C01.04.02
  metadata: {departure: "777", vital: true, facts: ["large_aircraft"], attack: "no", style: mixed}
  examples: |
    - On s'est écrasés, je suis passagère du vol pour Ajaccio, y a plein de gens coincés dans leurs sièges.
- intent: C01.04.03
  metadata: {departure: "1530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - crash Mirage 2000 zone boisée, 2 éjections vues, munitions ?
    - Alphajet sorti de piste BA, pilote [éjecté](severity:serious) [cst](conscious), renfort demandé par la base
    - Un avion de chasse vient de se planter derrière le village, j'ai vu un parachute s'ouvrir juste avant.
    - Deux Rafale se sont touchés en l'air, y en a un qui est descendu en vrille vers les étangs.
    - Au meeting, un appareil de la patrouille de l'armée de l'air a pas redressé, il est tombé loin du public.
    - je suis chasseur, j'ai trouvé un pilote militaire pendu par son parachute dans un chêne, il va bien, son avion s'est crashé plus loin
    - Un appareil d'entraînement de la Marine [nationale](area:country) s'est abattu dans un marais.
- intent: C01.04.03
  metadata: {departure: "1530", vital: true, attack: "no", style: mixed}
  examples: |
    - hélico ALAT au sol, 4 militaires, 2 [inconscients](conscious:no)
    - Un [hélicoptère](large_aircraft:no) kaki de l'armée s'est écrasé dans ma pâture pendant leurs manœuvres, des soldats sont coincés dedans.
- intent: C01.04.03
  metadata: {departure: "777", vital: false, signs: [], facts: ["large_aircraft"], attack: "no", style: mixed}
  examples: |
    - A400M accidenté au décollage, 70 parachutistes à bord
    - Un gros avion gris de transport de troupes, avec quatre hélices, vient de s'écraser à côté de la base.
    - Un ravitailleur de l'armée s'écrase en [rase campagne](area:country) avec son équipage.
- intent: C01.04.04
  metadata: {departure: "1530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - gros drone voilure fixe crashé dans champ, 4 m d'envergure, fuite carburant, [0 victime](victims,injured:no) visible
    - Une espèce d'avion sans pilote, grand comme une [voiture](car), s'est écrasé sur le hangar du voisin, je sais pas s'il y avait quelqu'un dessous.
    - Un drone d'épandage de cent kilos a [percuté une camionnette](other_vehicle,car) sur un chemin, le conducteur est [blessé](injured).
- intent: C01.04.04
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chute drone sur passante, [plaie](bleeding) cuir chevelu, [cste](conscious), parc municipal
    - Un drone qui filmait le mariage [devant la mairie](place:street) est tombé sur un invité, les hélices lui ont coupé la joue.
    - Mon fils s'est pris un quadricoptère en pleine figure [sur la plage](place:street), le propriétaire a perdu le contrôle, il a l'arcade fendue.
    - Un engin télépiloté s'est abattu sur le public d'une course, blessant légèrement une spectatrice.
- intent: C01.04.04
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - drone encastré dans clocher, menace de tomber sur parvis
    - Y a un drone qui s'est crashé dans la gouttière [au cinquième](floor), il pendouille au-dessus du trottoir.
    - Mon drone a percuté la grue et il est resté accroché par une hélice, il va finir par tomber sur les passants.
    - Un drone de tournage s'est fiché dans une corniche et risque de chuter sur une terrasse.
- intent: C01.04.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Un drone vient de s'écraser dans mon potager, il n'a touché personne et il [fume pas](smoke:no), j'en fais quoi ?
    - drone de loisir tombé sur [VL](car) en stationnement, [dégâts matériels](injured:no) seuls
    - J'ai planté mon DJI dans un champ après une perte de signal, [pas de blessé](injured:no), on m'a dit qu'il fallait le déclarer.
- intent: C01.05.00
  metadata: {departure: "1110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - quad renversé sur chemin goudronné, [1 BL](victims,severity:light,injured) épaule, [pas de tiers](other_vehicle:no)
- intent: C01.05.00
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], attack: "no", style: mixed}
  examples: |
    - La voiturette de golf s'est renversée [dans la rue](place:street,area:town) du camping, ma belle-mère a le poignet gonflé.
    - Mon père a versé avec sa tondeuse autoportée en roulant [sur la route](place:street) pour aller chez le voisin, il s'est râpé le bras.
- intent: C01.05.00
  metadata: {departure: "1120", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - calèche versée sur [RD](address), cheval emballé, cocher [contusionné](severity:light), [chaussée encombrée](road_obstructed)
- intent: C01.05.00
  metadata: {departure: "1120", vital: false, signs: [], facts: ["road_obstructed", "severity:light"], attack: "no", style: mixed}
  examples: |
    - Le petit train touristique sur pneus a couché son dernier wagonnet dans le virage, trois personnes sont écorchées et ça bloque la [rue](area:town).
- intent: C01.05.00
  metadata: {departure: "1230", vital: false, signs: [], facts: ["other_vehicle"], attack: "no", style: mixed}
  examples: |
    - Une [moissonneuse](machinery) et un [tracteur](machinery) se sont accrochés [sur la route](place:street), un des deux agriculteurs est tombé de sa cabine, il [a mal aux](injured) côtes.
    - Une cavalière et sa monture ont été heurtées par un [engin de chantier](machinery) sur la voie communale.
- intent: C01.05.00
  metadata: {departure: "1240", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Une motoneige a quitté la route fermée du col, elle est au fond du [ravin](steep_ground) avec son conducteur qui crie.
- intent: C01.05.00
  metadata: {departure: "1250", vital: true, facts: ["in_water"], attack: "no", style: mixed}
  examples: |
    - Le [tracteur](machinery) a glissé du chemin de halage et il est à l'envers dans le canal, mon oncle est sous l'eau dans la cabine.
- intent: C01.05.00
  metadata: {departure: "1270", vital: true, facts: ["severity:serious"], attack: "no", style: mixed}
  examples: |
    - [tracteur](machinery) seul retourné sur route communale, conducteur écrasé dessous
    - Un rouleau compresseur a basculé du bord de la route en roulant, le conducteur a la jambe prise dessous.
- intent: C01.05.00
  metadata: {departure: "1280", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - La remorque d'un char de carnaval s'est renversée en circulant, quatorze personnes sont [blessées](injured).
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - ils sont trois avec des armes de guerre, ils viennent d'entrer [dans le musée](place:public_building,public_site) en tirant vers la [foule](many_people), je me suis sauvé, j'ai rien vu d'autre
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, attack: "yes", style: mixed}
  examples: |
    - [tirs en rafale](bursts,shooting) sur terrasses centre-ville, nbx [victimes](injured) au sol, auteurs en fuite
    - [fusillade](shooting) en cours [salle de concert](public_site), req caché ds toilettes, [blessés](injured) multiples
    - PL a foncé volontairement ds [foule](many_people) [marché de Noël](public_site), 20aine de personnes fauchées
    - indiv [poignarde passants](mass_stabbing,weapon_wound) au hasard hall [gare](public_site), [5 vict](victims,injured) mini, non neutralisé
    - [kamikaze](attack_reported) entrée [stade](public_site), [corps au sol](many_people), mvt de panique
    - 2 H cagoulés armes longues ds [galerie marchande](public_site), plusieurs clients touchés
    - attaque machette lieu de culte pdt office, [4 UA](victims) estimées
    - bombe rame de métro, sac déposé puis détonation, amputés, polycriblés
    - [tireur](shooting) actif [lycée](public_site), PPMS déclenché, élèves atteints ds couloir
    - [CIC](from_police) annonce [tuerie de masse](attack_reported) zone piétonne, demande PRV + garrots
    - VL bélier sur cortège, conducteur descendu avec couteau, NOVI
    - appels multiples : kalach aérogare T2, bilan inconnu, [gens à terre](many_people)
    - grenades lancées sur public fan zone, [blessés](injured) par éclats +++
    - [attentat](attack_reported) préfecture, agents d'accueil abattus, assaillant tjs ds bât
    - H armé d'une hache ds TER, frappe voyageurs, [3 blessés graves](victims,injured) voiture 2
    - [voiture piégée](deliberate) devant consulat, passants déchiquetés, risque surattentat
    - sniper depuis toit sur défilé, plusieurs impactés par balle
    - commando ds hôtel, [tirs](shooting) étage par étage, clients [blessés](injured) réception
    - ministre visé par [tirs](shooting) pdt discours, 3 pers touchées tribune
    - périple meurtrier scooter, [tire sur piétons](shooting), 2 sites, [6 vict](victims,injured)
    - [gaz](ordinary_cause,gas) répandu volontairement station métro par 2 indiv masqués, dizaines de voyageurs suffoquent
    - Ils [tirent sur tout le monde](shooting), on est couchés sous les tables, y a [du sang](bleeding) partout, venez
    - je chuchote parce qu'il est juste à côté, il a un fusil, il a descendu les caissières, on est dix [dans la chambre](place:home) froide
    - la camionnette est montée sur la promenade et elle zigzaguait pour écraser les gens, y en a partout par terre
    - un mec court [dans la rue](place:street) avec un grand couteau, il plante tous ceux qu'il croise, j'en vois quatre allongés
    - on a cru que c'était des [pétards](ordinary_cause) et puis les gens sont tombés les uns après les autres devant la scène
    - il a ouvert son manteau, il a crié quelque chose et il [s'est fait sauter](deliberate) au milieu de la file d'attente
    - ma fille m'envoie des textos de la fac, un homme passe d'amphi en amphi avec une arme, ses copains sont touchés
    - c'est un carnage, ils sont sortis d'une voiture noire et ils ont arrosé le café à la mitraillette
    - ça [canarde](shooting) [dans le centre commercial](place:public_building,public_site), tout le monde court, j'ai enjambé des corps pour sortir
    - il a accéléré exprès, il a défoncé les barrières du feu d'artifice et roulé sur les familles, il a jamais freiné
    - quelqu'un est entré [dans l'église](place:public_building,public_site) avec un sabre, le prêtre et plusieurs paroissiens sont [en sang](bleeding)
    - je suis maîtresse, on est barricadés, un inconnu a [poignardé](weapon_wound) des parents et des enfants au portail
    - un [sac a explosé](deliberate,explosion) au milieu du marché, le type qui l'a posé est parti en courant, les gens ont des clous plantés partout
    - j'ai [pris une balle dans](weapon_wound) la cuisse, on est plein comme ça [dans la boîte de nuit](place:public_building), il recharge, je l'entends
    - de mon balcon je vois deux hommes en noir qui avancent calmement et qui visent les passants, mon Dieu ils en ont eu un autre
    - [dans le tram](public_transport,place:public_building), il s'est levé et il a commencé à égorger des gens, on a tiré l'alarme, y a trois personnes qui bougent plus
    - je crois que c'est des [terroristes](attack_reported), ils ont des gilets avec des fils, ils ont tué les vigiles à l'entrée
    - envoyez tout ce que vous avez, on nous [mitraille](shooting) à la sortie de la synagogue, y a [des morts](several_victims)
    - pendant la prière un homme a [ouvert le feu](shooting) dans la [mosquée](public_site), mes frères sont au sol, je sais pas combien
    - je suis pharmacienne, j'ai baissé le rideau, j'ai [six blessés par balle](victims,weapon_wound,shooting,injured) dans la boutique et ça continue dehors
    - ça a pété à l'arrivée du marathon, puis une deuxième bombe plus loin, des spectateurs ont les [jambes arrachées](severed_limb)
    - le 4x4 a fait demi-tour pour repasser sur les manifestants, c'est pas un accident, il les vise
    - on était [au cinéma](place:public_building,public_site), un gars s'est mis devant l'écran et a tiré dans les rangées, ma copine [saigne](bleeding), les autres aussi
    - y a un fou [au square](place:street) qui s'en prend aux poussettes avec une lame, plusieurs petits sont touchés et une nounou
    - je fais le mort, je peux pas parler fort, ils achèvent les [blessés](injured) dans la fosse
    - des hommes ont débarqué [sur la plage](place:street) et ils tirent sur les baigneurs, les gens tombent dans le sable
    - on est à la rédaction, deux types ont forcé la porte et [vidé leurs chargeurs](shooting) sur mes collègues
    - je conduis le bus, un passager a lardé de coups de couteau cinq ou six voyageurs, [il hurle](conscious) qu'on va tous y passer
    - allô allô c'est la guerre ici, tac tac tac sans arrêt [sur la place](place:street), des [dizaines de personnes](many_people) étendues
    - ils ont balancé un engin [dans le restaurant](place:public_building) bondé et après le boum ils ont tiré sur ceux qui sortaient
    - mon mari m'a appelée du [supermarché](public_site), il a dit ils massacrent les clients, j'entendais les rafales et ça a coupé
    - un homme a attaqué la patrouille de militaires puis les touristes autour avec deux couteaux, ça [saigne énormément](severe_bleeding,bleeding)
    - à la fête du village, un type debout sur un pick-up fait feu sur le bal, j'ai vu tomber au moins huit danseurs
    - c'est un [attentat](attack_reported), j'en suis sûr, le wagon est éventré, y avait une valise abandonnée, les gens sont en morceaux
    - euh je sais pas ce qui se passe, tout le monde hurle qu'il y a un [tireur](shooting), une dame et deux jeunes sont arrivés troués de balles
    - il a aspergé les gens dans le hall avec de l'essence en criant des slogans et il a allumé, plusieurs brûlent
    - un camion fou sur la rue piétonne, il a tout balayé sur trois cents mètres et maintenant le chauffeur tire par la vitre
    - [Fusillade](shooting) dans un [festival](public_site) : de nombreux spectateurs touchés, le [tireur](shooting) court toujours
    - Un automobiliste percute délibérément la [foule](many_people) du carnaval, une [quinzaine de victimes](victims,injured)
    - Attaque au couteau [dans une bibliothèque](place:public_building), six lecteurs grièvement atteints
    - La police confirme qu'un homme a déclenché sa [ceinture d'explosifs](attack_reported) parmi les voyageurs.
    - Plusieurs témoins décrivent des assaillants lourdement armés qui abattent les visiteurs d'un parc d'attractions.
    - Attaques coordonnées en trois points de la ville, bilan très lourd
    - Un engin artisanal dissimulé dans une poubelle a fauché des dizaines de badauds lors de la braderie.
    - Le PC sécurité de l'[hôpital](public_site) rapporte qu'un individu fait feu sur patients et soignants dans le hall.
    - Massacre à l'arme automatique dans un bureau de vote
    - Un drone chargé d'explosif a été dirigé sur les gradins ; on compte de multiples [blessés](injured).
    - Un ancien élève armé d'une carabine a pris pour cible le réfectoire, faisant [plusieurs victimes](several_victims,injured).
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - PO en cours agence bancaire, 1 indiv armé, 6 pers retenues
    - H retranché [école](public_site) maternelle avec classe + instit, revendications
    - Il nous a tous fait asseoir par terre dans la poste, il a un pistolet, il dit que personne sort tant qu'il a pas parlé à un ministre
    - ma femme m'écrit que deux hommes armés gardent les clients de la bijouterie et s'en servent de bouclier
    - un type tient la pharmacienne avec une lame sous la gorge, il réclame une voiture et un négociateur
    - je suis cachée dans la réserve du restaurant, ils ont ligoté une vingtaine de gens et menacent d'en tuer un par heure
    - un ancien salarié est monté avec un fusil, il retient tout le service compta et demande les caméras de télé
    - Un homme cagoulé détient plusieurs fidèles dans un lieu de culte et pose ses conditions.
    - [Prise d'otages](hostages) [à la mairie](place:public_building) : le maire et trois agents sous la menace d'une arme
- intent: C02.02.00
  metadata: {departure: "GRE", vital: true, attack: "yes", style: mixed}
  examples: |
    - otages supérette, [1 blessé par balle](victims,weapon_wound,shooting,injured) à l'intérieur, RAID en route
- intent: C02.02.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - détenu retient surveillant en cellule, exige transfert, [0 blessé](victims,injured:no), ERIS avisées
    - mon beau-frère garde ses gosses [en otage](hostages) [chez lui](place:home), il les relâchera que si le juge lui rend la garde, [personne est blessé](injured:no)
- intent: C02.03.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "either", style: mixed}
  examples: |
    - H tué à coups de barre, ne [respire plus](breathing:no), auteur maîtrisé par voisins
    - req s'accuse d'avoir étranglé son coloc, [vict](injured) sans ventilation
    - Je crois que j'ai tué ma femme, on s'est disputés, j'ai serré, elle [respire plus](breathing:no)
    - ils l'ont tabassé à mort derrière la gare, y a [plus de pouls](cardiac_arrest), ils se sont enfuis
    - il a assassiné maman, il lui a fracassé le crâne, elle a plus de souffle, je [suis enfermée](stuck) [dans ma chambre](place:home)
    - Un homme aurait étouffé son épouse malade avec un oreiller il y a quelques minutes ; elle ne [respire plus](breathing:no).
- intent: C02.03.01
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "either", style: mixed}
  examples: |
    - féminicide présumé, conjoint appelle, dit l'avoir [égorgée](weapon_wound) à l'instant
    - ils l'ont exécuté devant moi, une balle dans la tête, [il est mort](said_dead), c'est mon frère
    - mon voisin est sorti couvert [de sang](bleeding) en disant j'ai buté mon père, le couteau est encore dans le corps
    - Un commerçant abattu dans sa boutique, le meurtrier est en fuite
- intent: C02.03.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - meurtre constaté par OPJ, DCD certifié, pour info CODIS, pas de moyen demandé
    - mon cousin vient de m'avouer qu'il a supprimé son associé la semaine dernière et qu'il l'a enterré dans les bois
- intent: C02.03.02
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - mère déclare avoir noyé son BB 4 mois, enf en [ACR](cardiac_arrest)
    - [nourrisson](infant) secoué par beau-père, ne [respire plus](breathing:no), aveux au tél
    - Il pleurait trop, j'ai appuyé le coussin, il [respire plus](breathing:no), j'ai tué mon [bébé](infant)
    - ma sœur m'a appelée, elle dit qu'elle a endormi ses petits pour toujours, je suis [chez elle](place:home), ils ont [plus de pouls](cardiac_arrest)
    - mon ex a étranglé notre fille de [six ans](age) pour se venger, elle est [sans vie](conscious:no) sur le lit
    - le voisin a battu son gamin à mort, il a [trois ans](age), la mère hurle qu'il [respire plus](breathing:no)
    - elle a accouché en cachette et elle a étouffé le petit dans une serviette, ça vient d'arriver, il est [inerte](conscious:no)
    - Une assistante maternelle reconnaît avoir porté des coups mortels à un [bébé](infant) qui ne [respire plus](breathing:no).
- intent: C02.03.02
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "no", style: mixed}
  examples: |
    - père a tué ses 2 enf 5 et 8a à l'arme blanche, appel grand-mère
    - il a tiré sur son propre fils, [dix ans](age), il l'a tué, venez je vous en prie
- intent: C02.03.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - infanticide, [nouveau](infant)-né DCD, légiste + PJ sur place, simple information
    - Une femme avoue aux enquêteurs le meurtre de son [nouveau](infant)-né, dont le corps a déjà été pris en charge.
- intent: C02.04.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fillette 7a embarquée de force ds utilitaire blanc sortie école, témoins directs
    - rapt [nourrisson](infant) maternité par fausse soignante, BB sous ttt vital
    - plan alerte enlèvement déclenché par parquet, [garçon 5a](age), diffusion signalement
    - mineur 11a tiré ds VL par inconnu, plaque partielle relevée
    - Un homme vient d'arracher ma fille de la balançoire et il est parti avec elle en voiture, elle a [quatre ans](age)
    - on m'a volé mon [bébé](infant), une femme l'a pris dans la poussette et elle est montée dans un break
    - je crois reconnaître le petit de l'alerte qui passe à la télé, il est avec un barbu à la station-service
    - j'ai vu un type jeter un écolier dans son coffre, le cartable est resté [sur le trottoir](place:street)
    - son père, qui a interdiction de l'approcher, a kidnappé mon fils à la crèche en disant qu'on le reverrait pas vivant
    - ma petite sœur s'est fait attraper par un monsieur dans un camion, elle criait, il a démarré
    - Une collégienne de [douze ans](age) kidnappée à son arrêt de car sous les yeux de ses camarades
    - Le procureur lance l'alerte après le rapt d'un enfant diabétique dans un camping.
- intent: C02.04.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [H 30a](age) jeté ds fourgon par 3 cagoulés, direction rocade
    - kidnapping chef d'entreprise, demande de rançon reçue par épouse
    - F majeure forcée à monter ds berline, cris, transfert 17
    - rapt adulte devant son [dom](place:home), vu sur vidéosurveillance, [pas de blessé](injured:no) sur place
    - Ils ont embarqué mon mari, ils lui ont mis un sac sur la tête et ils sont partis à fond
    - je suis dans le coffre d'une voiture, ça roule, ils m'ont chopé en bas de [chez moi](place:home), je suis [pas blessé](injured:no)
    - une jeune femme se débattait [sur le parking](place:street), deux gars l'ont poussée à l'arrière et ont verrouillé
    - j'ai reçu une vidéo de mon frère de [vingt-cinq ans](age) attaché, ceux qui l'ont pris veulent de la crypto
    - son ancien copain a traîné [ma collègue](place:work) jusqu'à sa camionnette et l'a emmenée contre son gré
    - des faux policiers ont menotté mon voisin et l'ont enlevé dans une voiture sans plaques
    - Un restaurateur enlevé par un commando à la fermeture de son établissement
    - Des témoins rapportent que des ravisseurs ont emmené une joggeuse à bord d'un monospace.
- intent: C02.04.03
  metadata: {departure: "2390", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - PA cloîtrée par son fils, porte cadenassée, police sur place demande ouverture
    - j'entends une femme supplier qu'on la libère dans un box fermé de l'extérieur avec une chaîne
- intent: C02.04.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - F enfermée par conjoint depuis 3 j, clés confisquées, [non blessée](injured:no)
    - DRH retenu ds bureau par grévistes depuis hier, calme
    - H séquestré cave cité pour dette, appelle en cachette
    - Il me laisse pas sortir, il a fermé à double tour et vissé les volets, je vous appelle pendant qu'il dort
    - une fille a lancé un papier par la lucarne d'en face, c'est écrit aidez-moi je [suis prisonnière](stuck)
    - mes patrons gardent mon passeport et me bouclent au sous-sol tous les soirs, je veux partir
    - ma cousine est retenue de force dans une chambre par sa famille, ils veulent la marier
    - on est ligotés dans notre cellier depuis hier soir, y en a un qui nous surveille, [on n'a rien](injured:no) de cassé
    - Une étudiante serait maintenue captive dans un appartement par un homme rencontré en ligne.
    - Un adulte handicapé tenu sous clé dans une grange depuis des mois
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - [H 64 ans](age) [ACR](cardiac_arrest) [dom](place:home), [MCE](cardiac_arrest) en cours par l'épouse
    - [ACV](cardiac_arrest) sur [VP](place:street) [devant la poste](place:street), témoin masse, DAE demandé
    - [F 81a](age) [inconsciente](conscious:no), [ventile pas](breathing:no), vue vivante il y a 5 min
    - [gasps](cardiac_arrest) chez [H 58 ans](age), [aréactif](conscious:no), [RCP](cardiac_arrest) guidée par tél
    - salarié effondré [en réunion](place:work), [0 pouls](cardiac_arrest), DSA posé 1 choc délivré
    - [nourrisson 3 mois](age,infant) retrouvé bleu ds berceau, pas de ventil
    - EHPAD ch 12, [arrêt cardio](cardiac_arrest)-respi devant IDE, réa débutée
    - Mon mari [s'est écroulé](collapsed) [dans la cuisine](place:home), il [respire plus](breathing:no), je vous en supplie venez vite
    - on regardait le match et papa a fait un drôle de [ronflement](gasping), maintenant sa [poitrine ne se soulève plus](breathing:no) du tout
    - y a un monsieur à l'arrêt de tram, une dame lui appuie sur le thorax, elle dit que le [cœur est arrêté](cardiac_arrest)
    - je [sens pas son souffle](breathing:no), elle est toute grise, elle me parlait y a deux minutes, qu'est-ce que je fais
    - mon [bébé](infant) est tout mou [dans son lit](place:home), [il est violet](breathing_distress), je vois pas son ventre bouger
    - Alors je suis le gérant du bar, un habitué a piqué du nez sur le comptoir, on l'a allongé, [aucune respiration](breathing:no), ma serveuse court chercher le défibrillateur
    - je [crois qu'il est en train de mourir](cardiac_arrest), il ouvre la bouche [comme un poisson](gasping) de temps en temps et puis plus rien
    - mon fils lui fait le [bouche-à-bouche](cardiac_arrest), c'est mon beau-père, il a un pacemaker, ça repart pas
    - elle [s'est affaissée](collapsed) pendant la messe, on [trouve pas de pouls](cardiac_arrest), quelqu'un a commencé les compressions
    - j'ai beau le secouer il réagit pas et j'ai mis ma joue devant sa bouche, y a pas d'air
    - Un sexagénaire victime d'un [arrêt cardiaque](cardiac_arrest) au rayon frais d'un hypermarché
    - La requérante indique que son conjoint ne [respire plus](breathing:no) ; un voisin pratique un [massage cardiaque](cardiac_arrest).
    - Mort subite d'un voyageur dans le hall de la gare, des agents tentent de le ranimer
    - il taillait ses rosiers, je l'ai vu partir en arrière par la fenêtre, son [cœur bat plus](cardiac_arrest), le voisin est dessus
    - mari pas respirer, pas bouger, s'il vous plaît vite, moi pas bien parler français
    - la machine a dit choc recommandé, on a appuyé, on continue à masser, c'est le gardien de l'immeuble
    - Un facteur [s'écroule](collapsed) pendant sa tournée ; les riverains ne perçoivent ni pouls ni respiration.
    - à l'hôtel, chambre 204, un client vient de faire un arrêt, mon veilleur de nuit le réanime
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - [F 45 ans](age) inco, [respire](breathing), mise en PLS, pas de notion de trauma
    - PC prolongée [H 77a](age) à table, tjs pas réveillé, ventil +
    - DID, [coma](conscious:no) hypo, dextro 0,28, ne répond pas aux stimuli
    - crise convulsive > 10 min, épileptique connu, pas de reprise de conscience
    - jeune [19 ans](age) [coma](conscious:no) éthylique soirée étudiante, [aréactif](conscious:no), vomissements
    - enf [2 ans](age) convulse actuellement, T° 40, yeux révulsés, aucun contact
    - pers [inanimée](conscious:no) sur banc square, ronfle, GCS bas selon médecin de passage
    - J'arrive pas à réveiller ma mère, elle [respire](breathing) mais même quand je la pince elle ouvre pas les yeux
    - [ma collègue](place:work) est [tombée dans les pommes](conscious:no) [à son poste](place:work) et elle revient pas, ça fait bien cinq minutes
    - il tremble de partout, il est raide, il bave, il m'entend pas, ça s'arrête pas
    - c'est mon frère, il a du sucre, il a fait son insuline sans manger et là il est parti, trempé de sueur, [aucune réaction](conscious:no)
    - euh bonsoir, y a une fille [évanouie](conscious:no) [dans le bus](place:public_building), on lui parle, rien, son ventre bouge quand même
    - notre copain a descendu une bouteille de vodka, on lui met des claques et il bronche pas, on l'a mis sur le côté
    - Je suis l'aide à [domicile](place:home), madame est [dans son fauteuil](place:home), la tête penchée, impossible de la faire émerger, elle respire fort
    - ma petite a eu des secousses et depuis elle est comme une poupée de chiffon, elle me répond pas
    - il a dit j'ai la tête qui tourne et pouf, plus personne, il est pas blessé mais il reste dans le cirage complet, yeux fermés
    - papi fait la sieste depuis midi et il veut pas se réveiller, je crie dans son oreille, il fait du bruit avec sa gorge
    - elle enchaîne sa troisième crise d'épilepsie sans reprendre ses esprits entre deux
    - Une cliente a [perdu connaissance](conscious:no) chez le coiffeur et demeure [inerte](conscious:no), la respiration est conservée.
    - Un lycéen dans le [coma](conscious:no) après un malaise en salle de permanence
    - maman elle [est par terre](on_ground) et elle dort, je l'appelle [elle répond pas](silent), elle a sa maladie du sucre, j'ai [sept ans](age)
    - elle a crié qu'elle avait un mal de crâne terrible et elle a sombré, depuis on n'en tire plus rien
    - syncope sur [VP](place:street) [H 50aine](age), reste [inconscient](conscious:no), pouls perçu
    - Un résident de maison de retraite est découvert [comateux](conscious:no) lors de la tournée du soir.
    - un type est raide [sur le trottoir](place:street), il fait des soubresauts, de l'écume à la bouche, il capte rien
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], attack: "no", style: mixed}
  examples: |
    - [DRA](breathing_distress) chez BPCO sous O2, [sat 76](saturation), [cyanose](breathing_distress)
    - crise asthme sévère ado 14a, Ventoline inefficace, ne peut plus parler
    - susp [OAP](breathing_distress) [F 88 ans](age), dyspnée majeure, sueurs, mousse aux lèvres
    - BB 6 sem bronchiolite, tirage ++, pauses respi
    - [œdème de Quincke](breathing_distress) après antibio, stridor, [langue gonflée](other_distress)
    - [détresse respi](breathing_distress) [H 70a](age), polypnée, marbrures, ATCD embolie pulm
    - j'arrive... plus... à respirer... suis seule... asthme... venez
    - Ma femme [cherche son air](breathing_distress), assise au bord du lit, ça gargouille dans ses poumons et ses lèvres bleuissent
    - il a mangé un gâteau avec des cacahuètes, il est allergique, sa [gorge enfle](other_distress), ça siffle, il a pas son stylo
    - mon père étouffe, non il a rien avalé, c'est son emphysème, il peut pas aligner deux mots
    - le petit tousse comme un chien qui aboie, ça se creuse entre ses côtes et [il devient bleu](breathing_distress) autour de la bouche
    - une dame [suffoque](breathing_distress) dans la file de la préfecture, son inhalateur est vide, elle panique, [elle est violette](breathing_distress)
    - il a la grippe depuis dimanche mais là il halète comme s'il avait couru, ses ongles sont tout bleus, il s'épuise
    - ma voisine a tapé au mur, je l'ai trouvée la bouche grande ouverte, elle [manque d'air](breathing_distress), on dirait qu'elle se noie de l'intérieur
    - Un patient insuffisant respiratoire s'[asphyxie](breathing_distress) à son [domicile](place:home) malgré son extracteur d'oxygène.
    - Choc allergique à la cantine : un écolier respire avec grande difficulté
    - je peux plus m'allonger sinon j'étouffe, même assis j'ai plus de souffle, c'est mon cœur qui fait de l'eau
    - [ma collègue](place:work) a rien [respiré](breathing) de toxique, c'est son asthme, mais l'air passe plus, elle fait des grands gestes
    - mon [nourrisson](infant) [respire](breathing) à toute vitesse, ses narines battent, il geint et il est gris
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - sa varice a éclaté toute seule, ça gicle de la jambe, j'ai déjà trempé trois serviettes
    - dialysé, [hémorragie](severe_bleeding) sur fistule, compression inefficace
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], attack: "no", style: mixed}
  examples: |
    - [DT](chest_pain) constrictive [H 55a](age) irradiant bras G, sueurs, depuis 30 min
    - [dlr thoracique](chest_pain) sur [lieu de W](address), ATCD stent x2, trinitrine sans effet
    - cabinet médical, [SCA](chest_pain) ST+ à l'ECG, patient [conscient](conscious) algique
    - [oppression rétrosternale](chest_pain) [F 60a](age), nausées, pâleur, susp [IDM](chest_pain)
    - Ça me [serre dans la poitrine](chest_pain) comme un étau et ça monte dans la mâchoire, j'ai jamais eu ça
    - on est [sur le chantier](place:work), il est pas tombé hein, mais il se tient le cœur et son bras gauche lui fait mal
    - j'ai comme un éléphant assis sur le thorax depuis que j'ai monté les courses, ça passe pas au repos
    - un monsieur [sur le parking](place:street) dit qu'il fait un [infarctus](chest_pain), il en a déjà eu un, il agrippe sa chemise
    - ça me brûle derrière le sternum, ça tire entre les omoplates, je suis glacée, j'ai [soixante-trois ans](age) et du cholestérol
    - il a [mal à la poitrine](chest_pain), très mal, non il a [pas perdu connaissance](conscious), il [respire](breathing), mais il est couleur de cire
    - [Crise cardiaque](chest_pain) présumée d'un spectateur au théâtre, [conscient](conscious), forte [douleur dans la poitrine](chest_pain)
    - Un chauffeur de taxi à la station ressent une violente [douleur au thorax](chest_pain), accompagnée de sueurs.
    - j'ai l'impression qu'on me plante un poignard dans la poitrine, personne m'a touché, c'est venu en regardant la télé
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], attack: "no", style: mixed}
  examples: |
    - susp [AVC](stroke) [F 72 ans](age), [hémiplégie](stroke) Dte + [aphasie](stroke), début [9h15](age)
    - FAST + : asymétrie faciale, [dysarthrie](stroke), [H 66a](age) [au marché](place:street)
    - déficit brutal MSG, tb de la parole, sous AVK, [dom](place:home)
    - ma mère a la [bouche de travers](stroke) et elle dit n'importe quoi, sa tasse lui a échappé de la main
    - il veut pas que j'appelle, il dit que c'est la choucroute, mais il a une barre sur le torse et il dégouline de sueur
    - je crois que mon mari fait une attaque, tout son côté droit est mort, il bafouille
    - J'étais au téléphone avec ma sœur et d'un coup ses mots sont devenus de la bouillie, elle arrive plus à lever le bras
    - excusez-moi de déranger, c'est sûrement rien, mais depuis le petit déjeuner je ne vois plus d'un œil et ma jambe traîne
    - mamie sourit que d'un côté, elle comprend pas ce qu'on lui demande, ça l'a prise y a vingt minutes
    - mon chef a la moitié du visage qui pend, il essaye d'écrire et c'est du gribouillis
    - Le pharmacien signale une cliente présentant une [paralysie faciale](stroke) soudaine et une élocution pâteuse.
    - Une retraitée présente depuis son réveil les signes d'un [accident vasculaire](stroke) cérébral.
    - tout à l'heure pendant dix minutes il trouvait plus ses mots et sa main était paralysée, et là ça recommence
    - précordialgie nocturne [H 48a](age) tabagique, angoissé, EVA 8
    - à la laverie, une femme s'est mise à pencher d'un côté, elle bave, elle articule plus, je pense à un [AVC](stroke)
    - [Hémiplégie](stroke) d'apparition brutale chez un agriculteur de [61 ans](age), constatée par son fils
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - hématémèse abondante [H 59a](age) cirrhotique, livide, pouls filant
    - enf [4 ans](age) fièvre 40 + [purpura](other_distress) extensif, geignard, [somnolent](drowsy)
    - état de choc [F 79a](age), TA 6/3, marbrée, susp sepsis, IDE sur place
    - il vomit [du sang](bleeding), des cuvettes entières, avec des caillots, il tient à peine assis
    - ma fille a de la fièvre, la nuque toute raide et des taches violettes qui s'étendent sur les jambes à vue d'œil
    - ma femme [se vide de son sang](severe_bleeding) aux toilettes, c'est par l'anus, ça n'arrête pas, elle est blanche comme le carrelage
    - Un homme porteur d'un anévrisme de l'aorte s'effondre de douleur, teint cireux, tension imprenable.
    - Une malade crache de grandes quantités [de sang](bleeding) rouge à chaque quinte de toux.
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [carence](transport:ambulance) ambu privée, SAMU demande VSAV pour transport pneumopathie stable vers CH
- intent: C02.05.01
  metadata: {departure: "2320", vital: false, signs: [], facts: ["transport:ambulance"], attack: "no", style: mixed}
  examples: |
    - le docteur est passé, il veut hospitaliser maman pour son anémie, et le 15 dit qu'aucune ambulance n'est libre
    - Faute d'ambulancier disponible, la régulation sollicite les pompiers pour conduire un patient fiévreux aux urgences.
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - renfort [brancardage](transport:stretcher) pt obèse 160 kg, érysipèle, 4e sans asc
- intent: C02.05.01
  metadata: {departure: "2340", vital: false, signs: [], facts: ["transport:stretcher"], attack: "no", style: mixed}
  examples: |
    - on est les ambulanciers, notre malade ne passe pas dans l'escalier en colimaçon, il nous faudrait des bras pour la descendre
- intent: C02.05.01
  metadata: {departure: "2390", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - je suis clouée au lit avec un lumbago et de la fièvre, le médecin est sur le palier et je peux pas aller déverrouiller
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - malaise [VP](place:street) [F 30aine](age), [consciente](conscious), assise sur trottoir
    - malaise vagal [ds centre commercial](place:public_building), PCI brève, a récupéré
    - dlr abdo [H 40a](age) plié en deux [abribus](place:street), [parle normalement](conscious)
    - Bonjour, une dame âgée se sent pas bien [devant la boulangerie](place:street), on lui a sorti une chaise, [elle nous parle](conscious)
    - je suis [dans la rue](place:street), je vois des étoiles, j'ai des sueurs froides, je me suis appuyé contre une vitrine
    - un jeune a fait une crise d'épilepsie [sur la place](place:street), c'est fini, il est un peu vaseux mais il sait comment il s'appelle
    - y a un papy [au marché](place:street) qui flageole, il dit que c'est sa tension, il a mal nulle part
    - on fait la queue [à la mairie](place:public_building) et mon mari a eu un étourdissement, il s'est pas cogné, je l'ai retenu
    - j'ai une douleur atroce dans le rein, je suis accroupi [sur le parking](place:street) du magasin, je peux plus conduire
    - c'est [au parc](place:street), une maman a un gros coup de mou, elle est allongée dans l'herbe les pieds en l'air, [elle répond](conscious) bien
    - un monsieur [saigne un peu](severe_bleeding:no,bleeding) du nez [dans la gare](place:public_building) depuis un quart d'heure, sans avoir pris de coup, et il se sent faible
    - un touriste est pris de crampes d'estomac [dans le musée](place:public_building), il transpire, [il marche](on_ground:no) avec de l'aide
    - [Une passante](place:street) prise d'un léger malaise devant l'hôtel de ville, [consciente](conscious) à l'appel
    - Le contrôleur signale un voyageur fiévreux et nauséeux qui attend [sur le quai](place:street) numéro 2.
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - crise épi terminée quai métro, [H 25a](age) se réveille, répond
    - PA vertiges + nausées au bureau de poste, [pas de DT](chest_pain:no), pas de déficit
    - hypo chez diabétique en terrasse, [cst](conscious), resucrage en cours
    - élève [13 ans](age) lipothymie cour du collège, à jeun, CO x3
    - palpitations [F 35a](age) ds médiathèque, eupnéique, sans douleur
    - vomissements + sueurs, client cinéma, SSIAP auprès de lui
    - ma copine a tourné de l'œil pendant le concert, deux secondes, là elle est revenue mais elle a les jambes en coton
    - je suis conducteur de la ligne 4, j'ai une passagère toute pâlotte qui a envie de vomir, je me suis garé
    - un client tremblote à la caisse, il dit qu'il est diabétique, on lui a donné un jus d'orange, il est lucide
    - au cimetière, pendant l'enterrement, ma tante s'est trouvée mal, elle a rouvert les yeux tout de suite
    - on est au resto, ma fille est couverte de plaques qui grattent, elle [respire très bien](normal_breathing,breathing) et rien n'est gonflé
    - le sans-abri en bas de chez moi a l'air malade, il tousse, il est brûlant, il me demande un docteur
    - alors voilà je promenais le chien et y a cette dame sur le muret qui dit que tout tangue, elle ose plus se lever
    - j'ai eu un voile noir en sortant de la pharmacie, ça va mieux mais les gens veulent pas me laisser repartir
    - Un ancien combattant s'est senti défaillir durant la cérémonie ; il a repris des couleurs.
    - Évanouissement passager d'une adolescente dans une rame bondée
    - Un badaud signale un homme chancelant, non alcoolisé, qui dit souffrir d'une baisse de tension.
    - je suis la directrice de l'école, un CE2 a très mal au ventre et il est tout pâle, on joint pas les parents
    - malaise sans précision parvis cathédrale, victime parle, requérant reparti
    - on sort du don [du sang](bleeding) et mon pote est tout vert, il a les oreilles qui bourdonnent, on est sur les marches dehors
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - malaise [au travail](place:work) [F 42a](age), [open space](place:work), [consciente](conscious), SST présent
    - agent d'entretien dlr FID + fièvre, sur son [lieu de travail](place:work)
    - [Mon collègue](place:work) est pas dans son assiette, il est tout blanc devant son ordi, il dit qu'il va tomber
    - je suis [au boulot](place:work) et mon cœur s'emballe, j'ai pas mal, pas essoufflée, mais je me sens bizarre
    - Malaise sans gravité apparente d'un préparateur de commandes [dans un entrepôt](place:work)
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - cariste vertiges + céphalées, infirmerie usine, TA 17/10
    - employée caisse PC qq sec, réveillée, pas de trauma
    - ouvrier post-critique atelier, épilepsie connue, obéit aux ordres
    - crise tétanie salariée centre d'appels, fourmillements mains, [sat 99](saturation)
    - ici l'accueil de l'entreprise, notre comptable a vomi trois fois et elle a la tête qui tourne, elle est en salle de pause
    - mon apprenti a eu un coup de moins bien au fournil, il s'est pas blessé, il a rien mangé depuis hier, il cause
    - une de nos vendeuses a une migraine carabinée, elle supporte plus la lumière, on l'a couchée dans la réserve
    - le magasinier fait une hypoglycémie, il est grognon et en nage mais il arrive à croquer son sucre
    - c'est pas un accident, c'est un gars de l'équipe de nuit qui a très mal au bide, il est roulé en boule au vestiaire
    - la secrétaire s'est évanouie un instant près de la photocopieuse, elle discute avec nous maintenant
    - j'ai un de mes maçons qui grelotte de fièvre dans la cabane de chantier, il revient d'Afrique, il tient pas debout
    - Un technicien se plaint de vertiges depuis sa prise de poste ; le secouriste du site le surveille.
    - Une enseignante souffrante en salle des professeurs, faiblesse générale [sans perte de connaissance](conscious)
    - notre cuisinière a eu des palpitations en plein service, elle s'est assise, elle dit que ça se calme
    - au dépôt, le mécano voit trouble et il a la nausée, c'est ses nouveaux cachets pour la tension d'après lui
- intent: C02.05.01
  metadata: {departure: "9210", vital: true, attack: "no", style: mixed}
  examples: |
    - demande CRRA 15 : VSAV pour [transport médicalisé](transport:smur), SMUR sur place, infarctus
- intent: C02.05.01
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - malaise passagère aire de repos [A6 sens Lyon](address), [consciente](conscious)
    - péage [A13](place:motorway), enfant fébrile vomissements ds VL, éveillé
    - On s'est arrêtés sur une aire de l'[autoroute](place:motorway), ma femme a des vertiges et elle arrête pas de rendre
    - je suis chauffeur de car, garé sur une aire de l'[A4](place:motorway), une mamie de mon groupe se sent faible, elle est diabétique
    - j'ai dû me ranger après la barrière de péage, sur l'[A62](place:motorway), j'ai trop mal au ventre, j'ai rien percuté
    - Un vacancier pris d'étourdissements dans la boutique d'une aire de l'[A20](place:motorway)
    - routier fébrile, frissons ds cabine, aire [A31 dir Metz](address), [cst](conscious) orienté
- intent: C02.05.01
  metadata: {departure: "A300", vital: true, attack: "no", style: mixed}
  examples: |
    - [A10](place:motorway) PK 142 [BAU](place:motorway), conducteur arrêté pour [DT](chest_pain), pas d'AVP
    - [ACR](cardiac_arrest) routier parking PL aire de service [A7](place:motorway), massage en cours
    - je suis sur la [bande d'arrêt d'urgence](place:motorway) de l'[A9](place:motorway), mon mari à côté de moi parle plus normalement et son [bras retombe](stroke)
    - à la station-service de l'[A71](place:motorway), un homme est [inconscient](conscious:no) près des machines à café, il [respire](breathing)
    - mon fils fait une énorme crise d'asthme, il étouffe, on est dans un refuge sur l'[autoroute](place:motorway) juste après la sortie 18
    - Un patrouilleur [autoroutier](place:motorway) signale un automobiliste en pleines convulsions, [sans réaction](conscious:no), sur une aire de pique-nique.
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fièvre 39,5 enf [5 ans](age) à [dom](place:home), joue, boit bien, transfert 15
    - gastro [F 34a](age) depuis 48h, [domicile](place:home), demande médecin de garde
    - lombalgie aiguë [H 50a](age) bloqué au lit, sans chute
    - colique néphrétique connue, EVA 7, [chez lui](place:home), régul CRRA
    - AEG PA [91 ans](age), ne s'alimente plus, consciente, fille sur place
    - hyperglycémie 3,2 g DNID, asympto, [dom](place:home)
    - céphalées + photophobie migraineuse habituelle, pas de signe neuro
    - RAU [H 83a](age), sonde bouchée, à son [domicile](place:home)
    - épistaxis modérée [F 76a](age) appt, bien tolérée
    - toux + courbatures, covid +, [pas de gêne respi](breathing_distress:no), avis médical
    - convulsion fébrile 1 min cédée, BB 14 mois éveillé pleure, maison
    - poussée HTA 18/9 automesure, acouphènes, [0 DT](chest_pain:no)
    - mollet chaud gonflé post-op J8, susp phlébite, respi RAS, [dom](place:home)
    - Mon petit garçon a quarante de fièvre et le Doliprane fait rien, il est grognon mais [bien réveillé](conscious)
    - [j'ai mal](caller_is_victim) au ventre en bas à droite depuis cette nuit, je suis [chez moi](place:home), je me demande si c'est pas l'appendicite
    - ma mère a la diarrhée depuis trois jours, elle est fatiguée, son docteur est en vacances
    - dès que je tourne la tête sur l'oreiller toute la chambre tourne, je [parle normalement](conscious), je bouge tout
    - c'est pour ma fille, [elle hurle](conscious) à cause de son oreille, il est trois heures du matin je sais plus quoi faire
    - j'ai une rage de dents épouvantable et la joue comme un ballon
    - ça me brûle quand je fais pipi et maintenant j'ai des frissons et mal dans le dos, je suis [à la maison](place:home)
    - mon mari a fait un petit malaise en sortant de table, là il est sur le canapé, il plaisante, [pas de douleur à la poitrine](chest_pain:no)
    - ma tête va exploser, c'est ma sinusite, j'ai plus rien dans l'armoire à pharmacie
    - le [bébé](infant) régurgite tous ses biberons depuis ce matin, il est rose, il gigote, mais ça m'inquiète
    - j'ai [quatre-vingt-sept ans](age), je me sens patraque, j'ai les chevilles enflées, non je ne suis pas tombée
    - ma sciatique me foudroie, je [peux plus sortir](stuck) [de mon lit](place:home) pour aller ouvrir à l'infirmière demain
    - mon fils est épileptique, il a fait sa crise habituelle [dans sa chambre](place:home), elle est passée, il [me répond](conscious), je voulais un avis
    - elle est sous chimio et elle a trente-huit huit, l'hôpital nous avait dit d'appeler dans ce cas-là
    - j'ai des boutons partout avec des [petites cloques](small_burn), ça gratte, je suis brûlant, ma nièce avait la varicelle
    - mon père est un peu plus confus que d'habitude, il a une infection urinaire, [il marche](on_ground:no) et [il parle](conscious) bien
    - ben j'ai vomi toute la nuit, je suis le seul malade [à la maison](place:home), y a [pas de sang](bleeding:no) dedans
    - mon lecteur affiche zéro soixante, j'ai pris du sucre, ça remonte doucement, je suis [dans ma cuisine](place:home)
    - j'ai la gorge en feu, une grosse angine, j'arrive à respirer mais avaler c'est l'enfer
    - ma femme a pas été à la selle depuis huit jours, son ventre est dur, [elle se plaint](conscious) beaucoup
    - mon gros orteil est rouge et énorme, c'est ma goutte qui revient, je supporte même pas le drap
    - ma fille de [seize ans](age) a des règles tellement douloureuses qu'[elle pleure](conscious) [dans son lit](place:home)
    - je suis drépanocytaire, je sens une crise qui démarre dans les jambes, je suis dans mon studio
    - Une mère demande un médecin pour son [nourrisson](infant) enrhumé, qui tète correctement.
    - L'auxiliaire de vie trouve un nonagénaire fébrile et fatigué, mais cohérent, [dans son appartement](place:home).
    - Un homme alité [chez lui](place:home) souffre d'une crise de calculs biliaires.
    - Syndrome grippal chez une étudiante restée [dans sa chambre](place:home), aucun critère de gravité
    - Le requérant décrit une cicatrice opératoire rouge et suintante, sans autre symptôme.
    - j'ai un zona sur le flanc, ça me lance, j'ai pas fermé l'œil, vous pouvez m'envoyer quelqu'un à l'appartement
    - Une octogénaire se dit essoufflée à l'effort depuis un mois et souhaite une visite à [domicile](place:home).
    - mon gamin a les yeux collés, il tousse un peu et il a pas voulu de sa purée
    - je sais pas si je fais bien, j'ai le hoquet depuis deux jours et des aigreurs, je suis tranquille [chez moi](place:home)
    - Un enfant de [six ans](age) vomit depuis le dîner [à la maison](place:home) ; il reste vif et s'hydrate.
- intent: C02.05.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - éclampsie probable, 36 SA, convulse, [inconsciente](conscious:no)
    - elle attend un [bébé](infant) pour le mois prochain, elle avait trop de tension, et là elle a des convulsions et répond plus
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], attack: "no", style: mixed}
  examples: |
    - parturiente 39 SA, CU ttes les 2 min, [envie de pousser](imminent_birth), [dom](place:home)
    - acct inopiné, tête visible, 3e pare
    - BB né à [domicile](place:home) il y a 3 min, crie, cordon non clampé
    - G4P3 à terme, PDE rompue, travail très rapide, intransportable par conjoint
    - procidence du cordon après perte des eaux, 37 SA
    - gémellaire 33 SA, expulsion en cours parking supermarché
    - Ma femme accouche là maintenant [dans la salle de bain](place:home), je vois les cheveux du [bébé](infant)
    - ça pousse, ça pousse, je peux pas me retenir, on aura jamais le temps d'aller à la maternité
    - je suis taxi, ma cliente est en train d'avoir son petit sur la banquette arrière, je suis garé [devant la mairie](place:street)
    - il est sorti, je l'ai dans les bras, [il pleure](conscious), il est encore attaché à sa mère, je fais quoi
    - ma fille de [dix-sept ans](age) avait mal au ventre, on savait pas qu'elle était [enceinte](pregnant), y a un [bébé](infant) qui arrive dans les toilettes
    - c'est un pied qui sort en premier, [elle hurle](conscious), la sage-femme répond pas
    - les contractions s'arrêtent plus du tout, c'est son quatrième, elle dit qu'elle le sent descendre
    - ma voisine est à quatre pattes sur le palier, tout le liquide a coulé, [elle crie](conscious) que le petit vient
    - je suis à sept mois seulement et je sens quelque chose de rond entre mes jambes, j'ai [besoin de pousser](imminent_birth)
    - Naissance imminente dans une rame à quai, une infirmière assiste la future mère
    - Une femme met au monde son enfant dans sa ferme isolée par la neige.
    - la doula dit qu'elle est à dilatation complète et que les épaules coincent, venez tout de suite
- intent: C02.05.02
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - métrorragies massives 34 SA, placenta praevia connu, pâle
    - [hémorragie](severe_bleeding) post-partum J6, caillots +++, malaise
    - je suis [enceinte](pregnant) de huit mois, le lit est inondé [de sang](bleeding) et mon ventre est dur comme du bois
    - elle a accouché y a une heure [à la maison](place:home), le placenta sort pas et ça coule à flots, elle devient toute blanche
    - ma compagne fait une fausse couche, elle remplit une serviette toutes les cinq minutes, elle tient plus debout
    - Suspicion de [grossesse](pregnant) extra-utérine rompue chez une jeune femme en état de choc.
- intent: C02.05.02
  metadata: {departure: "2420", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - F [enceinte](pregnant) 7 mois, contractions ds galerie marchande, poche intacte, [cste](conscious)
    - Une cliente proche du terme ressent ses premières contractions dans un bureau de poste.
- intent: C02.05.02
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - une dame avec un gros ventre vient de perdre les eaux à l'[arrêt de bus](place:street), elle est calme, elle dit que ça presse pas
    - je suis [au marché](place:street), [enceinte](pregnant) de six mois, j'ai des tiraillements dans le bas-ventre et j'ose plus marcher
- intent: C02.05.02
  metadata: {departure: "2440", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [ma collègue](place:work) attend des jumeaux, elle contracte toutes les douze minutes [au bureau](place:work), on l'a installée sur le côté
- intent: C02.05.02
  metadata: {departure: "2440", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - salariée 28 SA, pertes liquidiennes sur poste de travail, susp MAP
- intent: C02.05.02
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - aire [A75](place:motorway), F [enceinte](pregnant) 8 mois, contractions /15 min, [pas d'envie de pousser](imminent_birth:no)
- intent: C02.05.02
  metadata: {departure: "A300", vital: true, attack: "no", style: mixed}
  examples: |
    - on roulait vers la clinique, je me suis mis sur la [bande d'arrêt d'urgence](place:motorway) de l'[A11](place:motorway), le [bébé](infant) est en train de naître
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - primipare 40 SA début de travail, CU /10 min, pas de véhicule, transfert 15
    - spotting 9 SA, dlr pelvienne légère, à [dom](place:home)
    - baisse MAF depuis ce matin, 32 SA, mère va bien
    - J'ai perdu les eaux [dans mon salon](place:home), c'est clair, j'ai pas encore de contractions, c'est mon premier
    - je suis à cinq mois de [grossesse](pregnant) et mon ventre se durcit de temps en temps depuis hier, je [saigne pas](bleeding:no)
    - je sens plus trop bouger le [bébé](infant) aujourd'hui, le terme est dans trois semaines, je suis [à la maison](place:home)
    - ma femme est [enceinte](pregnant) de dix semaines, elle vomit tout, même l'eau, elle reste couchée
    - j'ai trouvé quelques gouttes [de sang](bleeding) dans ma culotte, je suis au deuxième mois, j'ai peur de le perdre
    - je crois que j'ai perdu le bouchon muqueux, ça tiraille un peu, mon mari est en déplacement
    - j'ai eu ma césarienne il y a six jours, [j'ai de la fièvre](caller_is_victim) et des pertes qui sentent mauvais
    - Une future maman signale depuis [chez elle](place:home) des mains gonflées et des maux de tête au septième mois.
    - Le conjoint demande un transport vers la maternité pour des contractions encore espacées.
- intent: C02.05.03
  metadata: {departure: "2320", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - SPDT signée, 2 certifs faits, [carence](transport:ambulance) ambulance, transport vers CHS
- intent: C02.05.03
  metadata: {departure: "2320", vital: false, signs: [], facts: ["transport:ambulance"], attack: "no", style: mixed}
  examples: |
    - SDRE arrêté du maire, pt sédaté, VSAV demandé par SAMU pour transfert HP
    - je suis le généraliste, j'ai rédigé l'hospitalisation sous contrainte, aucun ambulancier ne peut venir chercher ma patiente
    - Hospitalisation d'office d'un patient maniaque : la régulation requiert un véhicule faute de transporteur privé.
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [H 30a](age) délirant sur [VP](place:street), propos incohérents, non violent, pas blessé
    - crise d'angoisse [ds tram](place:public_building), pleurs, tremblements, ATCD anxieux
    - tb du comportement, prostrée depuis 3h ds [abribus](place:street), mutique, yeux ouverts, suit du regard
    - mon frère est bipolaire, il est en pleine phase haute, il distribue ses billets [dans la rue](place:street) en chantant
    - une jeune femme hurle [dans la gare](place:public_building) qu'on lui a mis une puce dans le cerveau, elle est terrorisée
    - une dame en chemise de nuit bénit les voitures [devant l'église](place:street), elle dit qu'elle est la Vierge
    - mon ami voit des araignées partout [sur le trottoir](place:street), il se cache derrière les poubelles, il a arrêté ses piqûres du CMP
    - y a un gars [sur un banc](place:street) qui pleure et qui dit que la vie sert à rien, il a rien fait mais il voudrait voir un psychiatre
    - Un homme en plein épisode psychotique déambule [dans le jardin public](place:street) en s'adressant à des êtres invisibles.
- intent: C02.05.03
  metadata: {departure: "2460", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - F dénudée place du marché, soliloque, suivie en psy
    - agitation psychomotrice hall CAF, schizo en rupture de ttt
    - BDA probable étudiant campus, se dit prophète, pas d'arme
    - Y a un monsieur pieds nus au rond-point qui parle aux lampadaires, il a pas l'air saoul, plutôt dans son monde
    - je fais une attaque de panique au milieu du magasin, je connais, j'ai pas mal au cœur, mais j'[arrive pas à sortir](stuck)
    - un élève a complètement craqué dans la cour, il se balance, il dit que des voix lui donnent des ordres
    - au bureau un collègue a pété un câble, il sanglote sous sa table et répète qu'on l'espionne, il frappe personne
    - Crise de nerfs d'une usagère dans le hall de la mairie
    - La police municipale demande une prise en charge pour une personne en décompensation psychique sur le boulevard.
    - il fait la circulation en slip avec une louche, il rigole tout seul, je pense qu'il a un souci dans sa tête
    - une cliente est en plein délire mystique dans ma librairie, à genoux, elle annonce la fin du monde
    - Un voyageur en proie à des hallucinations se déshabille sur le parvis, sans agressivité.
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - idées noires [F 44a](age) [dom](place:home), pas de scénario, pas de passage à l'acte, entourée
    - sd dépressif, clinophilie, refus de soins, famille demande HDT
    - anxiété + insomnie 4 nuits, [chez lui](place:home), veut parler à un médecin
    - hallucinations auditives pt psy connu, calme, appt, régul 15
    - délire de persécution PA à [dom](place:home), accuse voisins d'ondes, somatique RAS
    - ado TSA en crise [à la maison](place:home), cris, pas de blessé, parents dépassés
    - Mon fils a mis du papier alu sur toutes les fenêtres, il dort plus, il croit qu'on empoisonne sa nourriture
    - j'en peux plus, je pleure toute la journée, non j'ai rien avalé, je ferai pas de bêtise, j'ai juste besoin d'aide
    - ma femme a arrêté son lithium, elle repeint le salon à quatre heures du matin et parle à toute allure
    - je suis [dans ma chambre](place:home) avec une boule d'angoisse, j'ai l'impression de devenir folle, mon psy est absent
    - comment on fait pour faire interner quelqu'un, mon frère déraille complètement chez nos parents
    - les voix sont revenues, elles m'insultent, je voudrais retourner à la clinique avant que ça dégénère
    - ma sœur se lave plus, sort plus, reste dans le noir à fixer le mur depuis son licenciement
    - mon mari est ancien militaire, il revit des scènes, il est recroquevillé dans le couloir, il me reconnaît
    - ma fille est anorexique, elle refuse de manger et de voir sa psychiatre, elle fait une crise de larmes [dans sa chambre](place:home)
    - [il parle](conscious) parfois de mourir, pas ce soir, il a rien préparé, mais sa dépression s'aggrave et je suis inquiète
    - ma mère est persuadée que le présentateur de la télé lui envoie des messages codés, elle a débranché tout l'appartement
    - je suis en burn-out, je tremble, j'arrive plus à penser, je suis assis [dans ma cuisine](place:home) depuis ce matin
    - Une curatrice signale la rechute paranoïaque d'un majeur protégé, reclus mais paisible à son [domicile](place:home).
    - Un étudiant en grande détresse morale demande depuis son studio une consultation psychiatrique.
    - depuis le décès de papa, maman met son couvert et lui répond, ce soir elle est très agitée et dit qu'on est des sosies
- intent: C02.06.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], attack: "no", style: mixed}
  examples: |
    - susp botulisme, 3 convives conserve maison, diplopie, 1 en [détresse respi](breathing_distress)
- intent: C02.06.01
  metadata: {departure: "2420", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - TIAC cantine, 18 élèves vomissements + diarrhées, ts [conscients](conscious)
    - On est à un mariage, la moitié des invités se vide depuis le buffet, y a la queue aux toilettes
    - je dirige une colo, quinze gamins rendent leur dîner, ils ont tous pris la mousse au chocolat
    - plusieurs clients qui ont pris le thon sont rouges comme des tomates et ont la nausée dans ma salle
- intent: C02.06.01
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - tout notre car est barbouillé après le pique-nique, les œufs mayo avaient chaud, on est arrêtés [sur la place](place:street) du village
    - Salmonellose suspectée après le banquet des aînés : vingt personnes indisposées [à la salle des fêtes](place:public_building)
- intent: C02.06.01
  metadata: {departure: "2440", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - 10aine salariés crampes abdo après repas resto d'entreprise
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - 4 pers même famille gastro 3h après moules, [dom](place:home)
    - on a mangé les champignons que mon mari a ramassés et on est malades tous les trois [à la maison](place:home)
    - ma copine et moi on a commandé des sushis hier, depuis on a la courante et de la fièvre tous les deux
    - Le cadre d'une maison de retraite signale sept cas de diarrhée bénigne liés au même potage.
- intent: C02.07.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - coup de chaleur PA sous les toits, T° 41, [inconsciente](conscious:no)
    - un coureur [s'est écroulé](collapsed) sous le cagnard, sa peau est sèche et bouillante, [il répond plus](silent)
    - mon mari s'est endormi dans le sauna, une heure peut-être, je l'ai tiré dehors, il se réveille pas
- intent: C02.07.01
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - BB oublié ds VL plein soleil, écarlate, [léthargique](drowsy)
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - insolation festivalière, céphalées, nausées, mise à l'ombre
    - ça tape trop dans la file d'attente, un monsieur est cramoisi, il dégouline, on l'asperge d'eau
- intent: C02.07.01
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - mon fils est resté tout l'après-midi [sur la plage](place:street) sans casquette, il est brûlant et il [a mal à la](injured) tête
    - Plusieurs passagers souffrent de la température étouffante [dans un train](place:public_building) immobilisé [en gare](place:public_building).
- intent: C02.07.01
  metadata: {departure: "2440", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - couvreur crampes + épuisement, 39° à l'ombre, [cst](conscious), boit
    - Un saisonnier déshydraté par la fournaise d'une serre maraîchère
- intent: C02.07.01
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - on cuit dans le bouchon sur l'[A7](place:motorway) sans clim ni eau, ma grand-mère supporte plus la chaleur, elle est [consciente](conscious)
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Avec cette canicule ma mère boit plus rien, il fait trente-six [dans son appartement](place:home), elle est fatiguée mais elle cause
- intent: C02.07.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - SDF hypothermie sévère sous porche, -8°, [aréactif](conscious:no), [respire](breathing)
    - on a retrouvé papi [dans le jardin](place:home) sous le givre, il est glacé, il tremble même plus et répond pas
- intent: C02.07.02
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - Une femme découverte à 30 °C de température corporelle dans un cabanon, très ralentie
- intent: C02.07.02
  metadata: {departure: "2430", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - employé resté 40 min en chambre négative, sorti, grelotte
- intent: C02.07.02
  metadata: {departure: "2470", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - maraude : H transi, frissons, [cst](conscious), vêtements trempés
    - Y a un monsieur qui dort dehors sans couverture, il gèle, il claque des dents et sent plus ses mains
    - un jeune en tee-shirt a passé la nuit dans la neige à la sortie de boîte, il est violet de froid, [il marche](on_ground:no)
    - mes doigts sont blancs et durs comme du bois, j'attends un dépanneur dehors depuis trois heures par moins dix
    - une famille sous une tente près du pont, les petits sont congelés, ils pleurent, ils ont les lèvres gercées
- intent: C02.07.02
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Vague de froid : un sans-abri engourdi demande de l'aide [devant la gare](place:street)
- intent: C02.07.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - gelures orteils au retour d'une marche, à [dom](place:home), réchauffé
    - ma voisine n'a plus de chauffage depuis une semaine, six degrés [chez elle](place:home), elle est frigorifiée mais [elle me parle](conscious)
- intent: C02.07.03
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - on l'a tiré du cabanon [enfumé](smoke), le [feu](fire) est mort, lui il est plein de suie et [il répond pas](silent)
- intent: C02.07.03
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], attack: "no", style: mixed}
  examples: |
    - inhalation [fumées](smoke) après extinction friteuse, voix rauque, dyspnée sévère
    - mon voisin a éteint son matelas tout seul, mais il a avalé tellement de [fumée](smoke) qu'il crache noir et s'étouffe
    - Un riverain [intoxiqué](injured) par les [fumées](smoke) d'un [écobuage](doubt:controlled_burn) terminé présente une [détresse respiratoire](breathing_distress).
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], attack: "no", style: mixed}
  examples: |
    - retour de [flamme](fire) barbecue, [H 35a](age) [brûlé](fire) visage + torse, [feu éteint](fire:no)
    - vêtements [enflammés](fire) [gazinière](gas), PA, [brûlures](burn) 2e-[3e degré](severe_burn) dos, pas de propagation
    - enf tombé ds braises [feu](fire) de camp, mains + avant-bras carbonisés
    - flash visage fumeur sous O2, suies narines, plus de [flammes](fire)
    - Il a jeté de l'essence sur le tas de branches, ça lui est revenu dessus, on l'a roulé dans l'herbe, il [est brûlé](burn,fire) de partout
    - ses cheveux ont pris [feu](fire) aux bougies du gâteau, on a éteint, mais le cou et l'oreille sont tout blancs et cartonnés
    - j'ai rechargé la cheminée à l'éthanol encore chaude, la [flamme](fire) m'a léché les deux bras, la peau pend, y a plus rien qui [brûle](fire)
    - le déguisement de ma fille s'est [embrasé](fire) près d'un lampion, elle est sous la douche, ses jambes sont à vif
    - le cracheur de [feu](fire) a raté son numéro, il a la figure et la poitrine grillées, [il hurle](conscious)
    - le serveur a [flambé](fire) les crêpes et la robe de ma femme s'est allumée, elle est [gravement brûlée au](severe_burn,burn) décolleté
    - il s'est endormi trop près du brasero, son duvet a [flambé](fire), on l'a arrosé, tout son côté est cloqué
    - Un jardinier transformé en torche en brûlant ses déchets verts ; le foyer est maîtrisé.
    - Deux convives sérieusement [brûlés par](burn) l'alcool d'un appareil à fondue
- intent: C02.07.03
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [brûlure superficielle](small_burn,burn) main par torche de jongleur, [VP](place:street)
- intent: C02.07.03
  metadata: {departure: "2410", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - Une spectatrice légèrement atteinte par une flammèche du [feu](fire) de la Saint-Jean
- intent: C02.07.03
  metadata: {departure: "2430", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - 2 salariés [incommodés](injured) [fumée](smoke) après usage extincteur, sinistre éteint, csts
- intent: C02.07.03
  metadata: {departure: "2430", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [mon ouvrier](place:work) s'est passé la [flamme](fire) du chalumeau sur le dos de la main, petite surface, rien n'a pris [feu](fire) autour
- intent: C02.07.03
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - une dame a pris la [fumée](smoke) des fumigènes en pleine figure devant le stade, elle tousse, elle arrive à parler
- intent: C02.07.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - toux légère après casserole cramée, logement [ventilé](breathing), [aucun feu](fire:no)
    - le poêle a refoulé un bon coup, j'ai respiré de la [fumée](smoke), ça me gratte la gorge, j'ai aéré, pas mal à la tête
    - en allumant le réchaud je me suis roussi les sourcils et le bout des doigts, c'est [juste rouge](small_burn), je suis [chez moi](place:home)
    - y a eu un [incendie](fire) chez ma sœur cette nuit, c'est fini, mais depuis je mouche noir et je toussote
- intent: C02.07.04
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - H inco fond de cuve vinification, CO2 probable
    - le fermier est descendu dans la fosse à lisier et il [s'est effondré](collapsed) direct à cause des [gaz](gas), [il bouge plus](silent)
- intent: C02.07.04
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], attack: "no", style: mixed}
  examples: |
    - mélange javel + détartrant, inhalation chlore, [F 50a](age) dyspnée majeure
    - mon mari a traité la vigne sans masque, il salive, il tremble, il [arrive presque plus à respirer](breathing_distress)
- intent: C02.07.04
  metadata: {departure: "2118", vital: true, signs: [severe_burn], attack: "no", style: mixed}
  examples: |
    - projection acide sulfurique visage + thorax, labo, sous douche de sécu
    - je suis trempé de produit corrosif, le flexible a lâché, ça ronge à travers la combinaison, mes cuisses sont à vif
- intent: C02.07.04
  metadata: {departure: "2430", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - opérateur gammagraphie exposé source radioactive, dosimètre en alarme, asympto
    - notre technicienne s'est renversé un tube de culture bactérienne sur une écorchure, elle est isolée dans le sas
    - Un agent de centrale présente une contamination radiologique cutanée, [sans blessure](injured:no).
- intent: C02.07.04
  metadata: {departure: "2430", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - un apprenti a reçu une giclée de soude dans l'œil [à l'atelier](place:work), on rince depuis dix minutes
- intent: C02.07.04
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - quelqu'un a vidé une lacrymo par mégarde [dans le bus](place:public_building), une dame a les yeux en [feu](fire), elle [respire correctement](normal_breathing,breathing)
- intent: C02.07.04
  metadata: {departure: "4160", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - vapeurs [ammoniac](dangerous_goods) entrepôt frigo, 4 ouvriers yeux et gorge irrités
    - on a ouvert un fût à la déchetterie et depuis on est trois à avoir la peau qui pique et les yeux qui pleurent
    - Plusieurs manutentionnaires pris de nausées après l'ouverture d'un conteneur fumigé
- intent: C02.07.04
  metadata: {departure: "4160", vital: true, attack: "no", style: mixed}
  examples: |
    - à la piscine ils se sont trompés de bidon, un nuage jaune, les gamins toussent et y en a deux qui suffoquent
    - Des émanations d'hydrogène sulfuré ont terrassé deux égoutiers, toujours [inconscients](conscious:no).
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], facts: ["carbon_monoxide"], attack: "no", style: mixed}
  examples: |
    - céphalées + nausées couple, chaudière gaz ancienne, susp CO
    - On a tous les deux mal au crâne et envie de vomir depuis qu'on a allumé le poêle à pétrole, dehors ça va mieux
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - le boîtier [monoxyde](carbon_monoxide) arrête pas de biper et je me sens vaseuse, y a pas d'odeur
- intent: C02.07.04
  metadata: {departure: "4510", vital: true, facts: ["carbon_monoxide"], attack: "no", style: mixed}
  examples: |
    - ma fille s'est [évanouie](conscious:no) [dans la salle de bain](place:home), elle revient pas, le chauffe-eau fait une [flamme](fire) jaune et moi j'ai la tête qui tourne
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["several_victims"], attack: "no", style: mixed}
  examples: |
    - 12 choristes maux de tête vertiges église, chauffage radiant, [détecteur CO](carbon_monoxide) sonne
    - Une classe entière [incommodée](injured) par du [monoxyde](carbon_monoxide) de carbone [dans une école](place:public_building) maternelle
- intent: C02.07.04
  metadata: {departure: "4520", vital: false, signs: [], facts: ["carbon_monoxide", "several_victims"], attack: "no", style: mixed}
  examples: |
    - on a rentré le barbecue pour se chauffer, les quatre enfants vomissent et ma femme est toute molle, mais ils parlent
- intent: C02.07.04
  metadata: {departure: "4520", vital: true, facts: ["several_victims"], attack: "no", style: mixed}
  examples: |
    - [intox CO](carbon_monoxide) famille 5 pers, groupe électrogène ds garage, 1 inco
- intent: C02.07.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - j'ai décapé mes volets au solvant dans la cave, ça m'a un peu saoulé, je suis remonté prendre l'air
    - j'ai [respiré](breathing) la bombe anti-cafards [dans ma chambre](place:home), je tousse un peu et j'ai un sale goût dans la bouche
- intent: C02.07.05
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - contact ligne HT avec nacelle, ouvrier en [ACR](cardiac_arrest)
    - le sèche-cheveux est tombé dans son bain, j'ai fait sauter les plombs, elle [respire plus](breathing:no)
- intent: C02.07.05
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - La foudre a frappé un joueur sur un terrain de football ; il reste [sans connaissance](conscious:no).
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], attack: "no", style: mixed}
  examples: |
    - [électrisation](electrocution) 220 V bricoleur, resté collé, courant coupé, [cst](conscious)
    - golfeur foudroyé, [brûlures](burn), confus
    - arc caténaire, ado monté sur wagon, [brûlé](fire) étendu
    - Mon fils a mis une fourchette dans la prise, il a été projeté, sa main est noire
    - il a pris le jus en touchant le tableau, son cœur bat n'importe comment et il a une marque au pied
    - l'éclair est tombé sur l'arbre où ils s'abritaient, y en a deux au sol qui sentent plus leurs jambes
    - [mon collègue](place:work) a percé dans un câble, grosse décharge, il est tétanisé et il a du mal à parler
    - Un agriculteur [électrocuté](electrocution) en relevant un tuyau d'irrigation sous une ligne de 20 000 volts
- intent: C02.07.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - j'ai pris une petite châtaigne avec le grille-pain, j'ai lâché tout de suite, aucune trace, je me sens bien
- intent: C02.08.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - Un opérateur happé par un robot de soudure ne [respire plus](breathing:no) ; ses collègues le massent.
- intent: C02.08.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - chantier BTP, godet de pelle ds la tête d'un manœuvre, inco, [respire](breathing)
    - l'élingue a cassé et le crochet a assommé le pontier, il réagit plus
- intent: C02.08.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - amputation 3 doigts scie à ruban menuiserie, [saigne](bleeding) ++
    - acc de travail disqueuse cuisse, [hémorragie](severe_bleeding), garrot posé [10h42](age)
    - à l'abattoir un gars s'est ouvert l'avant-bras sur la scie de la chaîne, ça [pisse le sang](severe_bleeding)
    - la machine lui a [arraché la main](severed_limb), on est à la scierie, on serre avec une ceinture, dépêchez-vous
    - notre élagueur s'est mis la tronçonneuse dans le mollet, il [est au sol](on_ground), la flaque grandit vite
    - [Pied sectionné](severed_limb) par une vis à grain dans une exploitation céréalière, [saignement massif](severe_bleeding,bleeding)
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], attack: "no", style: mixed}
  examples: |
    - AT [main happée](crushed) ds presse, tjs coincée, [H 38a](age) [cst](conscious)
    - ouvrier écrasé entre chariot élévateur et quai, bassin comprimé
    - agri bras pris ds prise de force tracteur, moteur coupé
    - [Mon collègue](place:work) a la jambe avalée par le convoyeur, on a tapé l'arrêt d'urgence, on peut pas le sortir
    - une palette de parpaings s'est décrochée de la grue, le chef d'équipe est dessous jusqu'à la taille
    - le pont du garage a lâché, mon mécano [est coincé](stuck) sous la voiture, il gémit
    - le boulanger s'est fait entraîner le bras dans le pétrin, il est [encore dedans](stuck)
    - on abattait des chênes pour la coopérative, le tronc a roulé sur le bûcheron, il a les deux cuisses prisonnières
    - Un ripeur broyé par le mécanisme de sa benne pendant la collecte
    - Un intérimaire [est bloqué](stuck) sous un rayonnage qui a basculé dans l'entrepôt.
    - il nettoyait le malaxeur de la centrale à béton et quelqu'un l'a remis en route, il est pris dans les pales
- intent: C02.08.01
  metadata: {departure: "2118", vital: true, signs: [severe_burn], attack: "no", style: mixed}
  examples: |
    - fondeur, projection métal en fusion 2 jambes, [brûlures profondes](severe_burn,burn)
    - le commis a renversé toute la friteuse du restaurant sur lui pendant le service, la peau part du ventre aux genoux
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - AT transpalette sur pied, œdème, appui impossible, dégagé
    - salarié doigt pincé ds plieuse, libéré, ongle arraché
    - limaille ds œil G tourneur, rinçage fait par SST
    - dos bloqué en portant charge, déménageur 29a, chez client
    - coupure trancheuse rayon charcuterie, employée, [saignement](bleeding) maîtrisé
    - AS épaule luxée en manipulant résident, acc travail
    - apprenti coup de marteau sur main, déformation, atelier carrosserie
    - Un de mes gars s'est pris un carton sur l'épaule en déchargeant le camion, il a mal mais [il marche](on_ground:no)
    - je suis couturière en usine, l'aiguille de la piqueuse m'a traversé le bout du doigt, ça [saigne](bleeding) presque pas
    - le plongeur de notre brasserie [s'est ébouillanté](burn) le poignet au lave-vaisselle, une [petite cloque](small_burn), c'est sous l'eau
    - la perceuse s'[est bloquée](stuck) et lui a retourné le poignet, c'est l'électricien du chantier, il a pas pris de jus
    - une vendangeuse s'est [entaillé](bleeding) le pouce au sécateur dans nos vignes, on a mis un pansement, faudra des points
    - mon livreur s'est cogné le front contre le hayon, petite [plaie](bleeding), il a [pas perdu connaissance](conscious)
    - bonjour, service RH, une opératrice a reçu un carter sur le tibia à la ligne trois, c'est bien enflé
    - le charpentier s'est tiré un clou dans le gras de la main avec le cloueur, il rigole mais bon
    - j'étais en train de bosser, la sangle a claqué et m'a fouetté le visage, j'ai la lèvre fendue
    - le fenwick a reculé sur les orteils du magasinier, il avait ses chaussures de sécu, il boite
    - à la blanchisserie une ouvrière [s'est brûlé](burn) deux doigts sur la calandre, elle les a retirés à temps
    - un docker s'est tordu le genou en arrimant un conteneur, il est assis, ça va sinon
    - Un agent municipal légèrement [blessé](injured) par le retour de sa débroussailleuse
    - Le contremaître déclare qu'un soudeur s'est fracturé un doigt en déplaçant une tôle.
    - Accident [du travail](place:work) dans une imprimerie : un conducteur de rotative souffre du coude.
    - en plein boulot la femme de chambre s'est refermé le lit escamotable sur le bras, elle l'a sorti, gros hématome
- intent: C02.08.01
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - agent DIR [blessé](injured) à la main par panneau sur chantier [A36](place:motorway), pas de VL en cause
- intent: C02.08.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - la télé est tombée du meuble sur la tête de mon [bébé](infant), il se réveille pas
    - la porte basculante du garage lui est retombée sur le crâne, ma femme est KO, [elle répond pas](silent)
- intent: C02.08.02
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], attack: "no", style: mixed}
  examples: |
    - le petit a croqué une capsule de lessive, il mousse, il a énormément [de mal à respirer](breathing_distress)
- intent: C02.08.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - particulier, pied sous tondeuse, [orteils sectionnés](severed_limb), [hémorragie](severe_bleeding)
    - papa posait le parquet du salon, la scie circulaire a dérapé sur sa jambe, ça gicle
    - mon fils est passé à travers la porte vitrée de la véranda, son bras [saigne](bleeding) à gros bouillons
    - je taillais ma haie, le taille-haie m'a emporté deux doigts, j'[arrive pas à arrêter le sang](severe_bleeding)
- intent: C02.08.02
  metadata: {departure: "2117", vital: true, signs: [crushed], attack: "no", style: mixed}
  examples: |
    - commode basculée sur enf 3a, thorax écrasé, chambre
    - mon mari bricolait sous sa voiture dans notre garage, le cric a ripé, il est écrasé dessous
    - le portail électrique [de la maison](place:home) s'est refermé sur le petit, il est comprimé contre le pilier
    - Un retraité a la main prisonnière de sa fendeuse à bûches [dans son jardin](place:home).
- intent: C02.08.02
  metadata: {departure: "2118", vital: true, signs: [severe_burn], attack: "no", style: mixed}
  examples: |
    - enf 18 mois [ébouillanté](burn) bouilloire, thorax + visage, [dom](place:home)
    - [brûlure](burn) huile de friture 2 bras + abdomen, cuisine, [pas de feu](fire:no)
    - Ma fille a tiré la casserole de pâtes, tout lui est tombé dessus, sa peau se décolle avec le pyjama
    - j'ai ouvert la cocotte trop tôt, j'ai pris la soupe bouillante sur toute la figure et le cou
    - Un [nourrisson](infant) [gravement brûlé par](severe_burn,burn) l'eau trop chaude de son bain
- intent: C02.08.02
  metadata: {departure: "2123", vital: true, signs: [overdose], attack: "no", style: mixed}
  examples: |
    - ma petite-fille a vidé mon pilulier en croyant que c'était des bonbons, mes cachets pour le cœur, elle s'endort
- intent: C02.08.02
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - ingestion déboucheur enf 2a, bouche brûlée, vomit [du sang](bleeding), [dom](place:home)
- intent: C02.08.02
  metadata: {departure: "2720", vital: false, signs: [], facts: ["stuck"], attack: "no", style: mixed}
  examples: |
    - enf tête coincée entre barreaux du lit, [respire normalement](normal_breathing,breathing), pleure
    - ma fille a le doigt bloqué dans la bonde [de la baignoire](place:home), on a essayé le savon, rien à faire
    - j'ai passé le bras derrière le radiateur pour attraper une chaussette et je peux plus le retirer, j'ai pas mal
    - Un bambin reste encastré dans son jouet en plastique au milieu du salon, [sans blessure](injured:no).
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - doigt coincé ds porte enf 4a, ongle bleu, [à la maison](place:home)
    - brûlure fer à repasser paume, taille pièce 2 euros, refroidie
    - pile bouton avalée ? BB 15 mois asympto, [dom](place:home), transfert 15
    - perle ds narine fillette 3a, [respire bien](normal_breathing,breathing)
    - acc domestique, casserole en fonte sur orteil, hématome
    - gorgée liquide vaisselle garçonnet, va bien, avis CAP
    - erreur de prise, PA a doublé son cp du soir par mégarde, RAS
    - bricolage [dom](place:home), écharde + coup de marteau pouce
    - [Je me suis brûlée](caller_is_victim) en sortant le gratin du four, j'ai une cloque sur le poignet
    - mon fils s'est pris le coin de la table basse, il a un œuf sur le front, il a pleuré tout de suite et il rejoue
    - j'ai mis le doigt dans le mixeur en le nettoyant, c'est pas profond, ça s'est arrêté de couler
    - elle a avalé une pièce de Lego, elle tousse pas, elle chante, est-ce que c'est grave
    - je me suis redressé sous le placard [de la cuisine](place:home) ouvert, j'ai le cuir chevelu un peu entamé
    - le bouchon de champagne est parti dans l'œil de mon beau-frère, on est [à la maison](place:home), c'est tout rouge
    - mon [bébé](infant) a mâchouillé une feuille de la plante du salon, il bave un peu, il sourit
    - j'ai renversé mon thé sur ma cuisse, c'est rouge comme un coup de soleil, pas plus grand que la main
    - en montant l'armoire la planche m'est tombée sur le pied, je peux le poser mais ça gonfle
    - j'ai confondu mon collyre avec la colle, ma paupière est collée, je suis [dans ma salle de bains](place:home)
    - le coton-tige s'est enfoncé dans son oreille quand son frère l'a bousculée, y a une goutte [de sang](bleeding)
    - mon petit a posé les mains sur la vitre du poêle, deux doigts sont un peu cloqués, y a [pas de feu](fire:no) [ni de fumée](smoke:no)
    - je me suis mis un coup de râteau dans le nez en marchant dessus dans le potager, oui comme dans les films
    - Une femme s'est pincé la main [dans son canapé](place:home) convertible ; douleur modérée.
    - Un enfant a bu un fond de parfum [dans la salle de bains](place:home) familiale et ne présente aucun trouble.
    - [Petite brûlure](small_burn,burn) à la vapeur lors de la préparation de confitures à [domicile](place:home)
- intent: C02.08.03
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - branche tombée sur promeneuse, TC grave, [inconsciente](conscious:no)
    - un pot de fleurs est tombé d'un balcon pile sur un jeune homme, il est étendu et [réagit pas](conscious:no)
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - la vitrine s'est brisée quand il s'est appuyé, il a la jambe ouverte, le sang coule jusque dans le caniveau
- intent: C02.08.03
  metadata: {departure: "2117", vital: true, signs: [crushed], attack: "no", style: mixed}
  examples: |
    - enf [jambe happée](crushed) par escalator, tjs prise, centre cial
    - la grille du magasin est descendue sur [un passant](place:street), il a la poitrine écrasée dessous
    - Une stèle a basculé sur une visiteuse du cimetière et lui comprime les jambes.
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - passant [blessé](injured) par chute de tuile, [plaie](bleeding) cuir chevelu, [cst](conscious)
    - main coincée portes du tram, libérée, doigts tuméfiés
    - cliente heurtée par caddie, trauma talon, magasin
    - élève choc contre poteau préau, dent cassée, pas de PC
    - Un monsieur a foncé dans la porte vitrée de la banque, il l'avait pas vue, il a le nez de travers
    - le parasol de la terrasse s'est envolé dans la figure d'une cliente, elle a la pommette gonflée
    - j'ai pris la barrière du parking sur la tête en passant à pied, je suis un peu sonné mais debout
    - elle regardait son portable et elle s'est mangé un panneau, l'arcade est ouverte, rien de méchant
    - dans la bousculade des soldes une dame a eu les côtes pressées contre un portique, elle [respire bien](normal_breathing,breathing) mais elle a mal
    - Un piéton légèrement touché par un morceau d'enseigne décroché
    - Un voyageur a reçu une valise tombée du porte-bagages et souffre de l'épaule.
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [blessé](injured) [VP](place:street) circonstances inconnues, [plaie](bleeding) front, dit ne pas avoir été agressé
    - ma fille s'est fait claquer la portière sur les doigts [devant l'école](place:street), y en a un tout tordu
    - [au café](place:public_building) on a renversé un chocolat brûlant sur le bras de mon fils, c'est rouge, sans cloque
    - j'ai couru pour attraper le train et quelque chose a claqué dans mon mollet, je suis pas tombé, je suis [sur le quai](place:street)
    - en me relevant [au restaurant](place:public_building) ma rotule s'est déboîtée toute seule, elle est sur le côté
- intent: C02.08.03
  metadata: {departure: "2720", vital: false, signs: [], facts: ["stuck"], attack: "no", style: mixed}
  examples: |
    - pied bloqué ds grille d'égout, [F 30a](age), [pas de plaie](bleeding:no)
    - un gamin a passé la tête entre les grilles du square et ça ressort plus, il a pas mal
- intent: C02.08.03
  metadata: {departure: "2720", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - un type a le bras [coincé dans](stuck) le conteneur à vêtements, il voulait récupérer ses clés
- intent: C02.08.03
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Sur une aire de l'[A5](place:motorway), un automobiliste s'est rabattu le coffre sur le crâne ; [plaie](bleeding) sans gravité.
- intent: C02.08.04
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "yes", style: mixed}
  examples: |
    - il a reçu un [coup de fusil](shooting) en pleine poitrine, il [respire plus](breathing:no), je suis en train de le masser
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "yes", style: mixed}
  examples: |
    - [plaie par balle](weapon_wound,shooting,bleeding) abdo [H 24a](age), pied d'immeuble, auteur parti
    - PAF cuisse, 1 seule [victime](injured), tir depuis scooter, garrot en place
    - coup parti en nettoyant fusil, pied touché, [dom](place:home)
    - [blessé](injured) arme à feu thorax, parking [discothèque](public_site), [cst](conscious), FDO avisées
    - stand de tir, ricochet 9 mm ds épaule d'un licencié
    - policier atteint au bras par projectile lors contrôle, [tireur](shooting) interpellé
    - règlement de comptes, 1 [H 2](age) impacts dos, [respire](breathing)
    - gerbe de plombs visage, différend voisinage, [vict](injured) unique
    - On a tiré sur mon cousin, il a un trou dans le ventre, la voiture est repartie
    - les enfants ont trouvé le pistolet de leur grand-père, le coup est parti, le petit est touché à la hanche
    - j'ai entendu pan pan, je suis descendue, y a un jeune dans le hall qui se tient la jambe, elle est transpercée
    - je me suis pris une bastos, frère, dans le flanc, ça brûle, viens vite
    - le braqueur [a fait feu](shooting) sur le buraliste avant de s'enfuir, lui seul est [blessé](injured), il [saigne](bleeding) du cou
    - il montrait son revolver à table, il croyait qu'il était vide, sa femme a pris la balle dans le bras
    - une balle perdue a traversé notre fenêtre, ma mère est atteinte à la clavicule
    - un homme vient d'entrer dans mon kebab en disant qu'il s'est fait flinguer, son tee-shirt est plein [de sang](bleeding)
    - son ex l'attendait avec une carabine, il lui a [tiré dessus](shooting) une fois et il a filé, [elle me parle](conscious) encore
    - ils lui ont mis une cartouche dans le genou derrière les garages, personne d'autre n'a rien
    - je rangeais mon arme de service et je me suis tiré dans la main, c'est un accident
    - Un trentenaire [blessé par balle](weapon_wound,shooting,injured) devant un bar, le [tireur](shooting) en fuite
    - Un convoyeur de fonds a été atteint à l'aine par un tir de pistolet.
    - Décharge accidentelle chez un armurier : un client touché au thorax
    - La brigade signale [une victime](victims,injured) isolée présentant un orifice d'entrée au niveau de l'omoplate.
- intent: C02.08.04
  metadata: {departure: "2410", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - mon fils a reçu un petit plomb de carabine à air dans le mollet [au parc](place:street), c'est sous la peau, [il marche](on_ground:no)
- intent: C02.08.04
  metadata: {departure: "A300", vital: true, attack: "yes", style: mixed}
  examples: |
    - un routier s'est fait [tirer dessus](shooting) sur l'aire de l'[A7](place:motorway), il a l'épaule [en sang](bleeding) dans sa cabine
- intent: C02.08.05
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - il a été [poignardé](weapon_wound) près du cœur, il vient d'arrêter de respirer, on fait le massage
- intent: C02.08.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - empalé cuisse sur pique de grille, [saigne abondamment](severe_bleeding,bleeding)
    - la lame a ripé pendant que je désossais, c'est rentré dans l'aine, ça sort par jets
    - ma femme s'est tranché le poignet sur un carreau cassé sans faire exprès, le sang traverse tout
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "no", style: mixed}
  examples: |
    - [plaie](bleeding) arme blanche thorax [H 20a](age), sortie de bar, agresseur parti
    - PAB abdo, couteau tjs en place, [1 vict](victims,injured)
    - coup de tesson gorge, [saignement](bleeding) actif, compression par témoin
    - tournevis planté ds dos, détenu, [cst](conscious)
    - flèche d'arbalète ds flanc, [H 30a](age), circonstances floues
    - Mon pote s'est fait planter, un seul coup sous les côtes, il devient blanc
    - elle m'a [mis un coup de couteau](weapon_wound) de cuisine dans le ventre, j'appuie avec un torchon
    - un gars s'est fait schlasser à l'[arrêt de bus](place:street) pour son téléphone, il a la cuisse qui coule fort
    - on lui a ouvert la joue et le cou au cutter, y a qu'elle de [blessée](injured), l'autre s'est sauvé
    - un élève a reçu des ciseaux dans la poitrine, ils sont encore enfoncés, on les enlève ou pas
    - il a [pris un coup de machette](weapon_wound) sur l'avant-bras, on voit l'os
    - Un chauffeur de bus [poignardé](weapon_wound) à l'épaule par un passager qui a pris la fuite
    - Une femme présente plusieurs [plaies](bleeding) de lame au dos ; elle est la seule [victime](injured).
- intent: C02.08.05
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - il s'est embroché sur un fer à béton, la tige lui traverse le ventre, il est [conscient](conscious)
    - Un adolescent transpercé au thorax par une fourche dans une grange
- intent: C02.08.05
  metadata: {departure: "2410", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - coupure pied sur verre plage, [plaie](bleeding) 3 cm, peu hémorragique
    - mon petit s'est piqué avec une seringue qui traînait dans le bac à sable
    - une fille s'est déchiré le mollet sur un barbelé au bord du chemin, c'est ouvert mais ça coule pas beaucoup
    - Un festivalier s'est superficiellement coupé la main sur une canette éventrée.
- intent: C02.08.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [entaille](bleeding) index couteau à huîtres, [dom](place:home), [saignement stoppé](severe_bleeding:no,bleeding)
    - j'ai voulu dénoyauter un avocat, la pointe m'a piqué la paume, ça [saigne](bleeding) à peine, je bouge les doigts
    - j'ai marché sur un clou rouillé dans ma cour, il est ressorti, je sais plus si je suis vacciné
- intent: C02.08.06
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - la jument lui a envoyé un coup de sabot dans la tête, il est [inconscient](conscious:no) dans le box
- intent: C02.08.06
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], attack: "no", style: mixed}
  examples: |
    - piqûre frelon, allergique, œdème gorge, dyspnée
    - il s'est fait attaquer par des dizaines d'abeilles, il enfle de partout et il étouffe
- intent: C02.08.06
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - enf défiguré par molosse, [saignement abondant](severe_bleeding,bleeding), chien enfermé
    - le taureau a encorné mon mari à la cuisse, il [perd énormément de sang](severe_bleeding,bleeding)
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - morsure chien mollet joggeur [VP](place:street), [plaie](bleeding) peu profonde, animal tenu
- intent: C02.08.06
  metadata: {departure: "2410", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - morsure vipère cheville sur chemin, œdème local, [cste](conscious)
    - ma fille a marché sur une vive à la plage, [elle hurle](conscious) de douleur
    - Une baigneuse [brûlée par](burn) des méduses attend sur le sable, sans signe d'allergie.
- intent: C02.08.06
  metadata: {departure: "2430", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - Un facteur mordu à l'avant-bras par un berger allemand pendant sa tournée
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Mon chat m'a planté les crocs dans la main hier, c'est rouge et chaud, je suis [à la maison](place:home)
    - une guêpe m'a piqué le bras [dans la cuisine](place:home), c'est gonflé autour, je [respire bien](normal_breathing,breathing), y a pas de nid
- intent: C02.08.07
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - résident étranglé par sangle de contention, accidentel, [ACR](cardiac_arrest)
    - la petite a remonté la vitre de la voiture sur son propre cou, on l'a dégagée, elle [respire pas](breathing:no)
- intent: C02.08.07
  metadata: {departure: "2114", vital: true, signs: [hanging], attack: "no", style: mixed}
  examples: |
    - enf 2a cou pris ds cordon de store, décroché, [cyanosé](breathing_distress)
    - écharpe happée par moteur de kart, strangulation, [F 20a](age)
    - [pendaison](hanging) accidentelle jugulaire casque vélo sur toboggan, 5a
    - Il jouait à Tarzan, la corde de la balançoire s'est enroulée autour de son cou, je l'ai soulevé, il est tout rouge et tousse
    - la chaîne de sa tétine s'est accrochée au barreau, mon [bébé](infant) était étranglé, il a un sillon violet
    - sa capuche s'est prise dans le grillage en sautant, il est resté suspendu par la gorge, il [respire mal](breathing_distress)
    - le foulard de ma mère s'est enroulé dans le batteur électrique, ça lui serre le cou, j'arrive pas à le couper
    - en glissant de l'arbre il [s'est pendu](hanging) sans le vouloir avec sa longe, on le tient par les jambes
    - Un garçonnet accidentellement étranglé par la laisse du chien avec laquelle il s'amusait
    - Une dormeuse s'est garrotté le cou par mégarde avec le câble de son chargeur et reste hébétée.
- intent: C02.08.08
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - [ACR](cardiac_arrest) sur étouffement alimentaire, foyer handicap, [RCP](cardiac_arrest) débutée
    - j'ai trouvé le petit la tête dans un sac plastique, il jouait, il [respire plus](breathing:no)
- intent: C02.08.08
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - elle s'est étouffée avec un morceau de pain et elle [vient de s'écrouler](collapsed), elle réagit plus
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], attack: "no", style: mixed}
  examples: |
    - OVA totale [H 70a](age) au resto, morceau de viande, Heimlich inefficace
    - fausse [route EHPAD](address), résidente [cyanosée](breathing_distress), claques dorsales en cours
    - BB 10 mois s'étouffe bout de pomme, ne crie plus
    - CE voies aériennes enf 3a, bille, stridor + tirage
    - obstruction partielle cacahuète, toux inefficace, s'épuise
    - Il a avalé de travers, il se tient la gorge, aucun son ne sort, [il devient violet](breathing_distress)
    - ma fille a un grain de raisin coincé, je lui tape dans le dos et ça vient pas, vite
    - mamie s'étrangle avec sa brioche, elle a les yeux exorbités, l'air passe plus
    - le petit a mis un bouchon de feutre dans sa bouche et maintenant ça siffle, il arrive pas à inspirer
    - on est à la cantine, un gamin a une saucisse bloquée, l'animatrice lui comprime le ventre
    - c'est parti dans le mauvais trou, son comprimé, il tousse même plus, il tape sur la table
    - mon [bébé s'étouffe](choking,infant) avec son lait, il est tout raide et bleu, il reprend pas son souffle
    - papa a aspiré son dentier en mangeant, il fait un bruit horrible et cherche l'air
    - mon fils jouait avec un ballon de baudruche crevé, il a inhalé un bout, il [suffoque](breathing_distress)
    - Un convive s'[asphyxie](breathing_distress) avec une bouchée de gigot pendant un repas de noces
    - La crèche signale un enfant dont la trachée est obstruée par un petit jouet.
    - Une patiente atteinte de troubles de la déglutition a inhalé sa purée et ne parvient plus à ventiler.
- intent: C02.08.08
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - arête plantée gorge, cliente brasserie, parle et [respire](breathing)
    - Un spectateur a recraché le pop-corn qui l'étouffait ; il tousse encore dans le hall du cinéma.
- intent: C02.08.08
  metadata: {departure: "A300", vital: true, attack: "no", style: mixed}
  examples: |
    - à la cafétéria de l'aire de l'[A6](place:motorway) un homme s'étouffe avec son sandwich, il peut plus parler
- intent: C02.08.08
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - FR résolue, bonbon expulsé, enf recoloré, [dom](place:home), avis 15
    - il s'est étranglé avec une frite, j'ai fait la manœuvre, c'est sorti, il [respire normalement](normal_breathing,breathing), on est [chez nous](place:home)
    - j'ai un bout de steak qui descend pas, je [respire](breathing) sans problème mais même ma salive remonte, je suis [à la maison](place:home)
- intent: C02.09.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "either", style: mixed}
  examples: |
    - le sanglier blessé a chargé le piqueur pendant la traque, il lui a ouvert la cuisse, ça [saigne très fort](severe_bleeding,bleeding)
- intent: C02.09.01
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "either", style: mixed}
  examples: |
    - acc de chasse battue sanglier, posté touché abdo par balle
    - chasseur plombé jambes par collègue, lisière, RDV au calvaire
    - ramasseur de champignons atteint par tir de chasseur, épaule
    - Il a cru que c'était un chevreuil, il a tiré dans le fourré et c'était notre rabatteur
    - en passant la clôture son fusil est parti, on était au faisan, il a le pied en bouillie
    - on est à la hutte aux canards, le canon a éclaté, mon père a la main déchiquetée
    - je faisais du VTT près d'une battue et j'ai [reçu une balle dans](weapon_wound) le bras, les gars en orange arrivent
    - le chien a sauté sur la carabine posée au rendez-vous de chasse, mon oncle a pris la décharge dans le dos
    - Un chasseur grièvement atteint par un ricochet le jour de l'ouverture
- intent: C02.09.01
  metadata: {departure: "2510", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - chasseur tombé du mirador 2 m, cheville, arme déchargée
    - Un participant à une chasse à courre s'est démis l'épaule en forêt.
- intent: C02.09.02
  metadata: {departure: "2620", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - barotraumatisme oreille + vertiges après baptême, [cst](conscious)
    - j'ai fait deux plongées ce matin et j'ai des plaques qui grattent et très mal à l'épaule, j'ai zappé un palier
- intent: C02.09.02
  metadata: {departure: "2620", vital: true, attack: "no", style: mixed}
  examples: |
    - ADD plongeur 40 m, paresthésies MI puis paralysie, sous O2 sur bateau
    - remontée panique sans palier, crachats sanglants, susp surpression pulm
    - plongeur bouteille non remonté, épave, binôme en surface
    - Mon binôme est sorti de l'eau y a vingt minutes, on était à trente mètres, et il sent plus ses jambes
    - son détendeur a givré au fond de la carrière, on l'a remonté [inconscient](conscious:no)
    - je suis directeur de plongée, une élève est tombée en panne d'air, elle a fusé vers la surface, elle étouffe
    - il faisait de la chasse sous-marine en apnée, il a fait une syncope en remontant, on le tient sur le zodiac
    - elle a enlevé son bloc et sa combi et d'un coup [elle parle](conscious) de travers, il faut un caisson je crois
    - Un scaphandrier victime d'un grave accident de décompression dans le port
    - Un plongeur en recycleur a convulsé en profondeur avant d'être ramené par sa palanquée.
- intent: C02.09.03
  metadata: {departure: "2570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - spéléo [blessé](injured) jambe à -120, équipier ressorti donner l'alerte
    - 4 spéléos bloqués par crue ds réseau, en zone sèche
    - [coincé ds](stuck) étroiture depuis 3h, cavité école, [respire bien](normal_breathing,breathing)
    - Je sors du trou pour avoir du réseau, ma copine s'est cassé la cheville dans la grotte à deux heures de l'entrée
    - le siphon s'est rempli derrière le groupe, ils [sont prisonniers](stuck) dans la caverne avec le moniteur
    - mon mari explorait une rivière souterraine avec son club, ils m'appellent, il a l'épaule démise et peut pas remonter
    - on visitait un boyau avec nos frontales, mon frère [est coincé](stuck) dans la chatière, ni en avant ni en arrière
    - Une spéléologue immobilisée à trois cents mètres sous terre dans le Vercors
- intent: C02.09.03
  metadata: {departure: "2570", vital: true, attack: "no", style: mixed}
  examples: |
    - [chute ds puits de 15 m](height) gouffre, [trauma rachis](spine_injury)
    - un bloc s'est détaché dans la galerie et il écrase la jambe de notre équipier, on est sous terre depuis ce matin
    - il est épuisé sur la corde dans l'aven, pendu sous la cascade, il répond plus
    - Un explorateur de cavités a dévissé dans une verticale souterraine et a [perdu connaissance](conscious:no).
- intent: C02.09.04
  metadata: {departure: "2520", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - snowboardeur poignet, déjà au poste de secours [front de neige](terrain:ski_base)
    - ma petite s'est fait mal en luge tout en [bas des pistes](terrain:ski_base), à côté des caisses, elle tient son bras
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [skieur](terrain:ski_slope) genou [piste rouge](terrain:ski_slope), pisteurs demandent évac
    - deux [skieurs](terrain:ski_slope) se sont rentrés dedans sous le télésiège, y en a une qui a le tibia cassé
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], facts: ["terrain:ski_slope"], attack: "no", style: mixed}
  examples: |
    - Un surfeur des neiges s'est luxé l'épaule à la réception d'un saut sur le domaine skiable.
- intent: C02.09.04
  metadata: {departure: "2530", vital: true, attack: "no", style: mixed}
  examples: |
    - mon fils a percuté un sapin en [hors-piste](terrain:ski_slope), il est dans la poudreuse et il répond pas
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [randonneuse](terrain:trail) entorse cheville GR sous le col, ne peut plus marcher
    - je fais un trail dans le massif, je me suis ouvert le genou sur le [sentier](terrain:trail) des crêtes, impossible de redescendre seul
- intent: C02.09.04
  metadata: {departure: "2540", vital: false, signs: [], facts: ["terrain:trail"], attack: "no", style: mixed}
  examples: |
    - on redescend du lac d'altitude, mon père s'est tordu le genou dans le pierrier, on est à deux heures du parking
    - en balade en raquettes au-dessus du refuge, ma femme s'est fait mal à la hanche, elle peut pas continuer
    - Une marcheuse immobilisée par une fracture du poignet et du pied sur un chemin d'alpage
- intent: C02.09.04
  metadata: {departure: "2561", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [cordée](terrain:mountain) bloquée en [paroi](terrain:mountain), [1 blessé](victims,injured) épaule, nuit tombante
    - [via ferrata](terrain:mountain), [F 35a](age) tétanisée sur longe, contusions
    - on [est coincés](stuck) sur l'arête à trois mille mètres, mon ami a la cheville en vrac et le brouillard monte
    - la cascade de glace a cassé sous son piolet, il s'est planté un crampon dans le mollet, on est au relais
- intent: C02.09.04
  metadata: {departure: "2561", vital: true, attack: "no", style: mixed}
  examples: |
    - [alpiniste](terrain:mountain) dévissé 40 m couloir nord, alt 2900, polytrauma
    - chute en [crevasse](terrain:mountain) [glacier](terrain:mountain), [victime](injured) répond, 15 m
    - Mon compagnon a glissé sur un névé et il a sauté la barre rocheuse, je le vois tout en bas, il bouge plus
    - on grimpait en falaise, le premier de [cordée](terrain:mountain) a pris une pierre sur le casque, il pend [inconscient](conscious:no) dans son baudrier
    - en cherchant des chamois à photographier il a roulé dans le ravin sous le sommet, au moins trente mètres
    - ici le gardien du refuge, un client vient de chuter dans les échelles du passage, grosse hauteur, il crache [du sang](bleeding)
    - Un grimpeur grièvement [blessé](injured) après un dévissage dans les Écrins
- intent: C02.09.04
  metadata: {departure: "2562", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [canyoning](terrain:canyon), fracture jambe après saut vasque, groupe de 6
    - je suis moniteur de [canyon](terrain:canyon), un client s'est déboîté l'épaule dans le toboggan, y a pas d'échappatoire
    - Un pratiquant de descente de [canyon](terrain:canyon) souffre des lombaires dans un encaissement des Pyrénées.
- intent: C02.09.04
  metadata: {departure: "2562", vital: true, facts: ["terrain:canyon"], attack: "no", style: mixed}
  examples: |
    - dans les gorges, en rappel sous la cascade, elle a lâché la corde et elle est [tombée de huit mètres](height) sur les rochers
- intent: C02.09.05
  metadata: {departure: "2550", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - voile branchée, pilote suspendu ds sapin, [indemne](injured:no)
    - atterro dur saut tandem, cheville passagère
    - je me suis mal posé en parapente, le vent m'a traîné dans les cailloux, j'ai le poignet cassé je pense
    - y a un bonhomme accroché au clocher par les ficelles de sa toile, il nous fait signe que ça va
    - Un pilote de paramoteur s'est foulé le genou en manquant son décollage.
- intent: C02.09.05
  metadata: {departure: "2550", vital: true, attack: "no", style: mixed}
  examples: |
    - parapentiste crashé sous le déco, dlr rachis, [chute 20 m](height)
    - para en torche, impact hors zone aérodrome, inco
    - J'ai vu une aile se replier et le gars tomber en tournoyant derrière la colline
    - un deltaplane vient de piquer dans le champ, le pilote est dessous et bouge pas
    - son parachute s'est ouvert trop tard, il a tapé très fort, il gémit
    - un type en wingsuit a sauté de la falaise et a percuté la [paroi](terrain:mountain), sa voile est étalée en bas
    - Collision en vol entre deux libéristes, tous deux précipités au sol
- intent: C02.09.06
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "no", style: mixed}
  examples: |
    - la flèche du harpon est partie toute seule pendant notre partie de pêche, elle est dans le ventre de mon copain
- intent: C02.09.06
  metadata: {departure: "2118", vital: true, signs: [severe_burn], attack: "no", style: mixed}
  examples: |
    - canne carbone a touché ligne élec, carpiste brûlé
- intent: C02.09.06
  metadata: {departure: "2510", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - hameçon triple planté ds joue, pêcheur bord d'étang
    - pêcheur à pied glissade sur rochers, fract poignet, marée basse
    - En lançant, mon fils m'a accroché la paupière avec sa cuillère, on est au bord de la rivière
    - je décrochais un brochet, il s'est débattu et le leurre m'a traversé le pouce
    - le plomb est revenu comme une fronde quand la ligne a cassé, il l'a pris dans les dents, on est au concours de pêche
    - Un pêcheur à la mouche s'est fracturé la cheville sur une berge glissante.
- intent: C02.09.06
  metadata: {departure: "2610", vital: true, signs: [drowning], attack: "no", style: mixed}
  examples: |
    - pêcheur en waders emporté par lâcher de barrage
    - il taquinait le bar depuis la jetée, une lame l'a fauché avec sa canne, il se débat dans l'eau
- intent: C02.09.06
  metadata: {departure: "2630", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Un plaisancier s'[entaille](bleeding) la main en remontant ses casiers à bord de sa barque
- intent: C02.09.06
  metadata: {departure: "2720", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - mon père ramassait des palourdes, il est envasé jusqu'aux cuisses, la mer est encore loin
- intent: C02.09.07
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - boxeur KO sur ring, pas de réveil à 3 min
    - il a reçu la balle de golf en pleine tempe, il est [tombé raide](collapsed) sur le green, [aucune réaction](conscious:no)
- intent: C02.09.07
  metadata: {departure: "2116", vital: true, signs: [high_fall], attack: "no", style: mixed}
  examples: |
    - rugby, mêlée écroulée, pilier ne sent plus ses 4 membres
    - le poney l'a éjectée sur l'obstacle, elle est restée sur le dos, elle dit qu'elle sent plus ses pieds
    - Une gymnaste retombée sur la nuque à l'entraînement présente une paralysie des jambes.
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - foot, tacle, fract tibia fermée, stade municipal
    - judoka luxation coude dojo, algique
    - chute de cheval centre équestre, clavicule, bombe portée, pas de PC
    - entorse genou hand [F 17a gymnase](age,place:public_building)
    - skatepark, ado avant-bras déformé
    - trampoline park enf 9a cheville, réception ratée
    - Pendant le match deux joueurs se sont cognés tête contre tête, y en a un qui a l'arcade ouverte, il est lucide
    - je jouais au tennis, j'ai senti comme un coup de fouet derrière le talon, je peux plus poser le pied
    - ma fille a raté sa sortie de poutre à la gym, son poignet fait un angle
    - à la patinoire un monsieur s'est fait rouler sur les doigts par un patin, ça [saigne un peu](severe_bleeding:no,bleeding)
    - mon mari a pris une boule de pétanque sur le pied pendant le concours, c'est tout noir
    - à la salle de muscu un adhérent s'est déchiré le pectoral au développé couché, il a la barre en sécurité
    - on est à l'accrobranche, mon neveu est arrivé trop vite au bout de la tyrolienne, il a le genou en compote
    - un gamin s'est cassé les dents dans le toboggan du parc aquatique, il a pas bu la tasse, [il pleure](conscious)
    - sur le terrain de motocross un pilote s'est mal reçu après la bosse, il se tient l'épaule
    - je suis prof d'EPS, un élève s'est retourné le doigt au basket, c'est clairement déboîté
    - aux autos tamponneuses de la fête foraine ma copine a tapé le volant, elle a le nez qui gonfle
    - mon pote a pris sa planche de surf dans la figure, il est sur le sable, la lèvre éclatée
    - Une volleyeuse se [blesse](injured) à la cheville lors d'un tournoi régional
    - Un participant à une partie de paintball a été touché à l'œil après avoir ôté son masque.
    - Sortie de piste au karting : un adolescent se plaint des côtes
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], attack: "no", style: mixed}
  examples: |
    - [noyade](drowning) enf 2a piscine privée, sorti de l'eau, ne respire pas
    - baigneur disparu sous l'eau plan d'eau, 5 min, dernier point vu bouée jaune
    - pers à l'eau canal, se débat, niveau écluse
    - 2 nageurs emportés baïne, plage non surveillée
    - noyé stade 3 piscine municipale, MNS sur place, O2 en cours
    - BB immergé baignoire, hypotonique, [cyanosé](breathing_distress)
    - ado passé à travers glace étang, s'agrippe au bord
    - H aspiré par rappel de barrage, ne refait pas surface
    - Mon petit était au fond de la piscine, je l'ai remonté, [il est tout bleu](breathing_distress)
    - y a quelqu'un dans le fleuve qui appelle au secours, le courant l'emmène vers le pont, sa tête disparaît
    - il a plongé du ponton et il est jamais remonté, on le cherche, l'eau est trouble
    - ma femme arrive plus à revenir vers la plage, elle lève les bras, les vagues la recouvrent
    - on vient de repêcher un monsieur dans le port, il crache de la mousse et il est [à moitié dans les vapes](drowsy)
    - mon copain sait pas nager, il a perdu pied dans la gravière, il coule
    - j'ai tourné le dos une minute, elle avait la figure dans le bassin à poissons, elle tousse plus, elle bouge plus
    - un homme a voulu récupérer son chien dans la rivière, maintenant c'est lui qui boit la tasse, il tient à une branche
    - je vois une dame qui flotte sur le ventre, elle nageait y a deux minutes
    - il est rentré d'un coup dans le lac après le repas et il a coulé à pic, une hydrocution je pense
    - grand-père a glissé sous l'eau dans son bain, je lui tiens la tête dehors, il en a plein les poumons
    - un gars bourré est tombé du quai, on lui a jeté une bouée mais il l'attrape pas, il s'enfonce
    - ma nièce est restée [coincée sous](stuck) la bâche de la piscine, on l'a sortie, elle vomit de l'eau et [respire mal](breathing_distress)
    - une vague a arraché un gamin de la digue, il est dans les rouleaux
    - Un vacancier [se noie](drowning) à cinquante mètres du rivage sous les yeux de sa famille
    - Une fillette a été retirée [inanimée](conscious:no) du grand bassin d'un camping.
    - Des promeneurs signalent un nageur épuisé en train de sombrer au milieu de la retenue.
    - Submersion prolongée d'un apnéiste amateur dans la piscine d'un hôtel
- intent: C02.11.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - grutier [tombé de 25 m](height), [ACR](cardiac_arrest), [RCP](cardiac_arrest) par collègues
    - elle a glissé [du cinquième](floor) en arrosant ses jardinières, elle [respire plus](breathing:no), oh mon Dieu
- intent: C02.11.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - chute [4e étage](floor) laveur de vitres, inco, otorragie, [ventile](breathing)
    - il est tombé du haut du silo, douze mètres, il [ronfle](gasping) et on n'[arrive pas à le réveiller](conscious:no)
    - j'ai entendu un bruit sourd, c'est l'ouvrier qui était sur la toiture de l'école, il est [sans connaissance](conscious:no) dans la cour
    - Un cordiste est retrouvé [inconscient](conscious:no) au pied du château d'eau après la rupture de son amarrage.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], attack: "no", style: mixed}
  examples: |
    - chute toit env 6 m [H 52a](age), [cst](conscious), dlr dos
    - enf 3a tombé fenêtre R+2, accidentel, pleure faiblement
    - couvreur passé à travers fibro, 8 m, polytrauma
    - chute échafaudage 3e niveau, ne sent plus ses MI
    - tombé d'un cerisier 4-5 m, PA, [trauma rachis](spine_injury) probable
    - bascule par-dessus balcon [1er étage](floor) en soirée, alcoolisé, TC
    - chute ds cage d'ascenseur 2 niveaux, [victime](injured) répond
    - chute nacelle 10 m, fract ouvertes 2 jambes
    - ado tombé verrière usine désaffectée, [hauteur 7 m](height)
    - [F 40a](age) chute mezzanine 3m50 sur carrelage, dlr bassin + cervicales
    - chute remparts > 5 m, touriste ds fossé, bouge les bras
    - Mon mari nettoyait les gouttières tout en haut de la grande échelle, il est tombé de la hauteur du toit, il bouge pas les jambes
    - un gamin vient de tomber [du troisième](floor), il jouait sur le rebord, il est sur la pelouse
    - elle étendait son linge, la rambarde a cédé, elle a atterri deux étages plus bas dans la cour
    - le voisin réglait son antenne, il a glissé sur les tuiles et je l'ai vu passer devant ma fenêtre
    - mon pote a voulu rentrer par le balcon parce qu'il avait pas ses clés, il a lâché [au deuxième](floor)
    - la branche a cassé, mon fils était presque à la cime, au moins six mètres, il a le souffle coupé et mal au dos
    - papi est passé à travers le plancher du grenier à foin, ça fait bien quatre mètres jusqu'au béton
    - un monsieur assis sur le parapet est parti en arrière sans le vouloir, il est [sur le quai](place:street) en contrebas, cinq mètres dessous
    - le poseur de panneaux solaires a dévissé du hangar, il était pas attaché, [il parle](conscious) mais il crache [du sang](bleeding)
    - ma sœur est tombée dans un vieux puits à sec, c'est profond d'une dizaine de mètres, je l'entends gémir
    - il dit que ça va et il veut se lever, mais il vient quand même de tomber [du premier](floor) étage sur la terrasse
    - elle faisait un selfie en haut du parking à étages, elle a perdu l'équilibre, c'est pas un suicide, elle est en bas
    - un supporter a basculé de la tribune haute sur les sièges du dessous, une sacrée hauteur
    - mon frère est somnambule, il a enjambé la fenêtre en dormant, on habite au second, il est dans la haie
    - j'ai dégringolé de mon toit, cinq mètres je pense, je suis tout seul, j'ai des fourmis dans tout le corps
    - le peintre a fait le grand plongeon depuis le haut de la façade, ses chevilles sont dans le mauvais sens
    - une petite a glissé entre les barreaux de la rampe et elle est tombée dans le vide de l'escalier sur trois étages
    - des jeunes sautaient d'un immeuble à l'autre, y en a un qui s'est loupé, il est écrasé sur le bitume, il râle
    - il démontait les guirlandes en haut du clocher, l'échelle a ripé, huit ou neuf mètres, on le touche pas
    - un technicien vient de se décrocher du pylône, il a rebondi sur la plateforme et fini au sol
    - ma femme lavait les carreaux debout sur l'appui, elle est tombée dehors, c'est un étage, elle [saigne](bleeding) de la tête
    - le monteur des lumières est tombé du pont au-dessus de la scène, sept mètres facile, il [a mal à la](injured) nuque
    - Un charpentier fait une [chute de neuf mètres](height) [sur un chantier](place:work) de gymnase
    - Défenestration accidentelle d'un garçonnet depuis le [quatrième étage](floor)
    - Un promeneur est tombé du haut d'un mur de soutènement d'environ cinq mètres et se plaint de la colonne.
    - Le gardien signale qu'un locataire a traversé un puits de lumière et gît deux niveaux plus bas.
    - Une cueilleuse grièvement [blessée](injured) après être [tombée d'un noyer de quatre mètres](height)
    - le môme est tombé de la cabane perchée, c'est plus haut que notre [premier étage](floor), il vomit
- intent: C02.11.01
  metadata: {departure: "A300", vital: true, attack: "no", style: mixed}
  examples: |
    - Un ouvrier [tombe d'un portique de signalisation de six mètres](height) sur l'[autoroute A1](address).
- intent: C02.11.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - chute de sa hauteur TC sous anticoag, [inconsciente](conscious:no) depuis
    - il a glissé sur le pas de la porte, sa tête a tapé la marche et il se réveille pas
- intent: C02.11.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - mémé s'est pris le tapis et s'est ouvert le crâne sur le radiateur, y a une [mare de sang](severe_bleeding,bleeding), ça s'arrête pas
- intent: C02.11.02
  metadata: {departure: "2116", vital: true, signs: [high_fall], attack: "no", style: mixed}
  examples: |
    - elle est tombée de l'escabeau, même pas un mètre, mais sur la nuque, et elle sent plus ses bras ni ses jambes
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [relevage](on_ground) PA 89a au sol chambre, [non blessée](injured:no)
    - téléassistance : abonnée tombée, ne [se relève pas](on_ground), pas de dlr, boîte à clés
    - Je [suis par terre](on_ground) dans mon couloir, j'ai rien de cassé mais mes jambes veulent pas me remettre debout
    - Un homme hémiplégique de longue date est tombé lors d'un transfert et [reste à terre](on_ground), sans lésion.
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], attack: "no", style: mixed}
  examples: |
    - glissé du fauteuil roulant, [H 110](age) kg, épouse ne peut le remonter
    - chute du lit, parkinsonien, RAS trauma, aide à la relève
    - mon mari a glissé entre les toilettes et le mur, il a pas mal, mais à [quatre-vingt-quatre ans](age) je peux pas le soulever
    - maman a raté son fauteuil en s'asseyant, elle est sur le tapis, elle rouspète, faudrait juste deux costauds
    - je viens pour le ménage et je trouve monsieur au pied du lit, il s'est pris les pieds dans le déambulateur, il a toute sa tête
    - c'est encore moi, j'ai trébuché sur le chat, je suis sur le lino, je [saigne pas](bleeding:no), la porte est ouverte
    - ma grand-mère a dérapé dans la douche, elle est assise dans le bac et arrive pas à en sortir
    - Une nonagénaire [indemne](injured:no) attend sur le sol [de sa cuisine](place:home) qu'on vienne la relever.
    - papa a passé la nuit sur le parquet après avoir glissé [de son lit](place:home), il discute, il a mal nulle part
- intent: C02.11.02
  metadata: {departure: "2390", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ma voisine crie à travers la porte qu'elle est tombée dans son entrée, c'est fermé à clé et personne a le double
    - PA à terre derrière porte verrouillée, répond, chute mécanique, ouverture nécessaire
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chute de sa hauteur [VP](place:street), [F 75a](age), [plaie](bleeding) arcade, sans PC
    - un papy a buté sur une racine [dans le parc](place:street), il s'est râpé les mains et le front, il a pas fait de malaise
    - le chien a tiré sur la laisse et ma mère s'est ramassée [sur le parking](place:street), elle peut plus bouger le coude
    - [Une passante](place:street) trébuche sur une dalle descellée et se [blesse](injured) au poignet
    - Un usager est tombé de son banc [sur le quai](place:street) ; il est [conscient](conscious) et présente une bosse.
    - ma femme s'est tordu le pied avec ses talons et elle a fait un vol plané [sur la place](place:street), deux dents ébréchées
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], facts: ["place:street"], attack: "no", style: mixed}
  examples: |
    - glissade verglas trottoir, poignet déformé
    - chute escalator 3 marches, dermabrasions, [cste](conscious)
    - PA tombée sur marché, dlr hanche, susp col fémur
    - enf tombé d'un muret 1 m, menton ouvert, devant école
    - Une dame s'est étalée sur les pavés devant ma boutique, elle a le nez qui [saigne un peu](severe_bleeding:no,bleeding), [elle parle](conscious)
    - j'ai loupé le trottoir, ma cheville a doublé de volume, je suis assis dans le caniveau
    - une cliente a glissé sur une feuille de salade au rayon légumes, elle [a très mal au](injured) coccyx
    - en descendant du bus elle a manqué la marche, aucun véhicule l'a touchée, c'est le genou qui a pris
    - mon copain s'est vautré dans les marches de la mairie, quatre ou cinq marches, son épaule est bizarre
    - y a un monsieur qui s'est cassé la figure sur la plaque d'égout mouillée, ses lunettes l'ont coupé
- intent: C02.11.02
  metadata: {departure: "2430", vital: false, signs: [], facts: ["place:work"], attack: "no", style: mixed}
  examples: |
    - chute escabeau 1m50 employé libre-service, dlr cheville
    - notre serveuse a glissé sur le carrelage mouillé de la cuisine, elle est tombée sur le bras
    - Un chauffeur est tombé du marchepied de son camion dans la cour du dépôt, entorse probable.
- intent: C02.11.02
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ma belle-mère a trébuché en sortant des sanitaires de l'aire d'[autoroute](place:motorway), elle a la pommette écorchée
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - BB 8 mois tombé du canapé, a pleuré aussitôt, comportement normal
    - chute tabouret [dom](place:home) [F 50a](age), relevée seule, dlr poignet
    - j'ai raté les deux dernières marches [chez moi](place:home), je [me suis relevé](on_ground:no), j'ai juste le pied qui bleuit
    - mon fils est tombé du lit superposé, [il marche](on_ground:no), il a pas vomi, je voudrais savoir quoi surveiller
    - [je suis tombée](caller_is_victim) hier [dans le jardin](place:home), ça allait, mais ce matin j'ai un gros bleu sur la fesse et je boite
    - la petite a roulé de la table à langer, elle a une rougeur sur le front, là elle prend son biberon
    - Un homme tombé d'une chaise en changeant une ampoule [s'est relevé](on_ground:no) et se plaint des côtes.
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], attack: "no", style: mixed}
  examples: |
    - ouvrier [enseveli](buried) tranchée 2 m, seule tête visible
    - agri englouti ds cellule à grain, plus de contact
    - enf sous sable, tunnel creusé ds dune effondré
    - H enfoui sous déchargement de gravier, collègues creusent
    - La terre s'est refermée sur le terrassier, on gratte avec les mains, on voit plus que son casque
    - mon fils avait fait un trou énorme [sur la plage](place:street), tout s'est rabattu, il est dessous
    - il s'enfonce dans le maïs du silo comme dans des sables mouvants, il en a jusqu'au menton
    - la pile de bottes de paille s'est renversée sur la petite, elle est enterrée là-dedans, on l'entend à peine
    - mon mari creusait pour la fosse septique, la paroi a lâché, il est pris dans la glaise jusqu'à la poitrine
    - toute la neige du toit a glissé sur mon voisin, il a disparu sous le tas, on pellette
    - Un puisatier enterré vivant sous plusieurs mètres cubes de remblai
    - [Un employé](place:work) de scierie est entièrement recouvert par la sciure d'une trémie.
- intent: C02.13.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - [ACR](cardiac_arrest) sur TS médicamenteuse, [H 40a](age), [MCE](cardiac_arrest) par frère
- intent: C02.13.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - [IMV](overdose) [coma](conscious:no), [aréactive](conscious:no), ventil lente, PLS faite
    - [elle répond plus](silent) du tout, y a des boîtes de somnifères vides et une enveloppe à mon nom, elle [respire](breathing) encore
    - je secoue mon mari, rien, il [ronfle](gasping), il a sorti tous ses cachets et posé son testament à côté
    - Une retraitée découverte [inanimée](conscious:no) après une prise volontaire d'hypnotiques
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], attack: "no", style: mixed}
  examples: |
    - [IMV](overdose) [F 22a](age), benzo qté inconnue, [somnolente](drowsy)
    - TS médic [H 47a](age) + OH, blisters vides, lettre
    - ado 15a ingestion volontaire paracétamol il y a 1h, [consciente](conscious)
    - TS cachets, récidive, ttt psy entier avalé, seule au [dom](place:home)
    - [intox médicamenteuse](overdose) volontaire, cardiotropes, PA veuf récent
    - autolyse par injection insuline, IDE 35a, sueurs, confuse
    - 3114 transfère : appelante a pris ses somnifères pour mourir, voix pâteuse
    - [IMV](overdose) ds VL parking forêt, H [cst](conscious) ralenti, boîtes sur siège
    - polyintox AD + anxio, geste suicidaire, internat lycée
    - TDS par cp, heure de prise ?, vomissements, conjoint sur place
    - SMS d'adieu + photo plaquettes vides, [F 28a](age), adresse connue
    - surdosage volontaire tramadol, myosis, réveillable
    - J'ai fait une bêtise, j'ai avalé tous mes médicaments, je veux plus mourir maintenant
    - ma fille a [pris toute la boîte](overdose) de Lexomil après sa rupture, elle tient des propos ralentis
    - je rentre du travail, y a des plaquettes vides plein la table de nuit et un mot qui dit pardon, elle ouvre à peine les yeux
    - mon ex vient de m'appeler, il dit qu'il a gobé ses cachetons avec du whisky et que cette fois c'est la bonne
    - je voulais juste dormir pour toujours, j'ai pris ce qu'il y avait dans l'armoire, j'ai la tête lourde
    - ma coloc a vidé sa réserve d'antidépresseurs exprès, elle veut pas que j'appelle, elle tremble
    - papa a mangé tous les comprimés de la semaine d'un coup, il dit qu'il veut rejoindre maman
    - une élève m'avoue à l'infirmerie qu'elle a avalé des poignées de Doliprane pour en finir, elle a l'air d'aller bien pourtant
    - ma copine est en direct sur Insta, elle enchaîne les pilules en pleurant et en disant adieu
    - il s'est pas coupé, il s'est pas pendu, c'est les médocs, il a tout pris, il titube
    - elle a recommencé, comme l'an dernier, les Xanax, je sais pas combien, elle pique du nez
    - je suis réceptionniste, un client a laissé une lettre et des flacons de somnifères vides, il marmonne sur son lit
    - mon frère a bu volontairement tout son flacon de gouttes pour les nerfs, il en avait marre de vivre
    - y a une femme [sur un banc](place:street) qui me dit qu'elle vient d'ingurgiter son ordonnance entière pour se tuer
    - maman a pris plein plein de cachets, elle a dit qu'on serait mieux sans elle, elle parle bizarre
    - ne m'envoyez pas la police, j'ai pris la morphine de mon mari, beaucoup, je voulais que ça s'arrête
    - [un collègue](place:work) s'[est enfermé](stuck) au vestiaire après son entretien et a avalé ses tubes de calmants, on l'a sorti, il est groggy
    - mon fils a voulu se foutre en l'air avec mes pilules pour la tension, y a une demi-heure
    - euh c'est pour une amie, elle a fait une [overdose](overdose) de médicaments, c'était voulu, elle a vomi des comprimés
    - ma femme a mélangé ses tranquillisants avec une bouteille de rosé pour ne plus se réveiller, elle me l'a écrit
    - j'ai retrouvé les emballages dans sa poubelle, elle reconnaît avoir tout pris ce midi pour mourir, elle [a mal au](injured) ventre
    - mon patient vient de me laisser un message, il a absorbé son mois de neuroleptiques, je suis son psychiatre
    - Tentative de suicide aux barbituriques d'une quinquagénaire à son [domicile](place:home)
    - Un éducateur signale qu'un jeune du foyer a ingéré délibérément le traitement d'un autre résident.
    - Une étudiante a absorbé une dose massive d'antalgiques après avoir annoncé son geste à ses proches.
    - Un détenu a avalé les comprimés qu'il stockait, dans l'intention de mettre fin à ses jours.
    - La gendarmerie a localisé un homme suicidaire, retrouvé assoupi au milieu de tablettes de médicaments entamées.
    - mamie a gardé ses pilules dans un mouchoir pendant des semaines et elle les a toutes prises ce soir, elle dit qu'elle a assez vécu
- intent: C02.13.01
  metadata: {departure: "A300", vital: true, attack: "no", style: mixed}
  examples: |
    - ma sœur est garée sur une aire de l'[A8](place:motorway), elle m'a dit qu'elle venait d'avaler tous ses anxiolytiques pour en finir
- intent: C02.13.02
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - pendu décroché, corps chaud, [ACR](cardiac_arrest), [MCE](cardiac_arrest) guidé
    - j'ai coupé la corde, [il est bleu](breathing_distress), il [respire pas](breathing:no), il avait laissé un mot sur la table
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], attack: "no", style: mixed}
  examples: |
    - TS [pendaison](hanging) garage [H 50a](age), dépendu par fils, [respire](breathing)
    - strangulation volontaire avec drap, GAV, sillon cervical, [cst](conscious)
    - H corde au cou sur tabouret, menace de se laisser tomber, grange
    - Mon mari [s'est pendu](hanging) dans l'escalier, je le soulève par les jambes, j'arrive pas à défaire le nœud
    - y a un homme accroché à une branche par le cou dans le bois, ses pieds bougent encore
    - ma fille a essayé avec sa ceinture dans la penderie, la barre a cassé, elle a une marque et la voix cassée
    - elle s'est serré un câble autour de la gorge pour mourir, je l'ai arraché, elle est [à moitié consciente](drowsy,conscious)
    - j'ai ouvert l'atelier et mon patron était au bout d'une sangle, on vient de le descendre, il râle
    - Un agriculteur a tenté de se pendre à une poutre ; un voisin l'a secouru à temps.
    - Tentative de suicide par [pendaison](hanging) d'un patient [dans sa chambre](place:home) de clinique
- intent: C02.13.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], attack: "no", style: mixed}
  examples: |
    - immolation devant préfecture, H éteint par vigiles, [brûlé](fire) > 50 %
    - TS par le [feu](fire) [F 45a](age) jardin, alcool à brûler, [consciente](conscious)
    - salarié s'est mis le [feu](fire) parking entreprise, geste volontaire
    - Un homme s'est versé un bidon sur la tête et il a craqué une allumette, il [flambe](fire) au milieu de la place
    - elle a allumé ses vêtements exprès en criant qu'elle voulait mourir, on l'a étouffée sous une couverture, elle est toute brûlée
    - il s'est transformé en torche devant le tribunal, c'est lui qui l'a fait, on a vidé un extincteur
    - mon voisin a voulu en finir par les [flammes](fire), il est assis dans l'allée, la peau en lambeaux, ça sent le white-spirit
    - Un demandeur d'emploi s'immole devant une agence
    - Une étudiante a tenté de se donner la mort en s'embrasant sur le campus.
- intent: C02.13.03
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - indiv aspergé d'essence, briquet en main, menace de s'allumer
    - mon frère est trempé de carburant dans la cour, il dit qu'il va se cramer si on approche
    - j'ai le jerrican, je m'en suis mis partout, dans deux minutes je me fais brûler, dites-le à ma femme
- intent: C02.13.04
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "either", style: mixed}
  examples: |
    - suicide par balle thorax à l'instant, [ACR](cardiac_arrest), arme écartée
- intent: C02.13.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "either", style: mixed}
  examples: |
    - TS arme à feu [H 68a](age), fusil sous menton, [respire](breathing) encore
    - autolyse arme de service, vestiaire, [plaie](bleeding) crâne
    - Mon père s'est [tiré dessus](shooting) dans la remise, j'ai entendu le coup, il y a une lettre, il bouge encore
    - il a retourné sa carabine contre lui, il a plus de mâchoire, il fait des bulles
    - je me suis raté, j'ai visé le cœur avec le revolver, [j'ai mal](caller_is_victim), aidez-moi
    - il m'a dit adieu au téléphone et y a eu une détonation, depuis j'entends juste gémir
    - un client du stand s'est mis volontairement une balle dans la tête, personne d'autre n'est touché
    - Un veuf a tenté de mettre fin à ses jours avec son arme de chasse.
    - Un gendarme grièvement [blessé](injured) après un geste suicidaire avec son pistolet
- intent: C02.13.04
  metadata: {departure: "2126", vital: true, attack: "either", style: mixed}
  examples: |
    - H suicidaire pistolet sur la tempe, seul ds son VL, pas de tir, FDO prévenues
    - mon mari a chargé son fusil et s'[est enfermé](stuck) [dans la chambre](place:home), il dit qu'il va se faire sauter le caisson, il en veut qu'à lui
- intent: C02.13.05
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - phlébotomie bilat [F 19a](age) baignoire, [saigne](bleeding) ++
    - Ma sœur s'est ouvert les veines, y a [du sang](bleeding) plein le lavabo, je serre avec une serviette
    - je me suis taillé les poignets pour en finir, ça coule beaucoup, j'ai froid
    - une fille s'est tailladé les bras avec une lame de rasoir dans les toilettes de la gare, elle voulait mourir, y a une flaque
    - Un détenu s'est sectionné les veines du pli du coude dans une intention suicidaire.
- intent: C02.13.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "no", style: mixed}
  examples: |
    - TS couteau ds abdomen, auto-infligé, [H 44a](age)
    - TS cutter avant-bras, [plaies](bleeding) profondes, foyer ado
    - il s'est tranché la gorge devant nous en disant qu'il en pouvait plus
    - ma mère s'est planté les ciseaux dans la poitrine exprès, elle a écrit pardon sur le miroir
    - Un homme désespéré se [poignarde](weapon_wound) dans le hall de son immeuble
- intent: C02.13.05
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - mon fils tient la pointe d'un couteau contre son cœur, il jure qu'il va se l'enfoncer
- intent: C02.13.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - scarifications superficielles poignet, idées suicidaires, ne [saigne plus](severe_bleeding:no,bleeding:no), [dom](place:home), parents présents
- intent: C02.13.06
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - s'est jeté [du 11e](floor), ne [respire pas](breathing:no), cour intérieure
- intent: C02.13.06
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - il a dit j'en ai marre et il a sauté du balcon, quatre étages, [il répond plus](silent)
- intent: C02.13.06
  metadata: {departure: "2116", vital: true, signs: [high_fall], attack: "no", style: mixed}
  examples: |
    - TS par défenestration R+3, [H 35a](age) au sol, [cst](conscious)
    - elle a ouvert la fenêtre et elle s'est jetée, volontairement, [du deuxième](floor), elle gémit sur le capot d'une voiture
    - Une patiente s'est volontairement défenestrée [du troisième](floor) niveau de la clinique.
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], attack: "no", style: mixed}
  examples: |
    - [menace de défenestration](about_to_jump) [F 6e étage](age,floor), assise sur rebord
    - suicidaire a enjambé garde-corps balcon 9e, porte verrouillée
    - Ma voisine d'en face est debout à l'extérieur de sa fenêtre, [elle pleure](conscious), [elle crie](conscious) qu'elle va sauter
    - mon fils a une jambe dans le vide, on est [au cinquième](floor), il dit que si j'avance il lâche
    - je suis sur le bord du toit de ma tour, je regarde en bas, je crois que je vais le faire
    - on retient [un collègue](place:work) par la ceinture, il essaie de passer par la baie [du septième](floor) pour se tuer
    - Un homme menace de se précipiter depuis la corniche d'un hôtel
- intent: C02.13.07
  metadata: {departure: "1520", vital: true, attack: "no", style: mixed}
  examples: |
    - acc de personne gare, H s'est jeté sous TER, sous la rame
    - TS métro, [vict](injured) vivante sous 2e voiture, coupure courant demandée
    - Un homme a sauté du quai juste quand le train arrivait, il l'a fait exprès, il est dessous
    - je suis le conducteur, quelqu'un s'est planté face à ma motrice les bras en croix, j'ai pas pu m'arrêter
    - elle a laissé son sac et elle s'est élancée devant le RER, elle a la jambe coupée, [elle crie](conscious)
    - Un désespéré se jette sous un convoi de marchandises
- intent: C02.13.07
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - F allongée sur les voies, intention suicidaire, SNCF avisée
    - suicidaire assis sur rails près PN 14, refuse de bouger
    - ma fille m'a écrit qu'[elle marche](on_ground:no) sur la voie ferrée et qu'elle attend le prochain TGV pour en finir
    - y a un jeune qui a posé sa tête sur le rail, il dit laissez-moi mourir, les barrières se baissent
    - je suis dans le tunnel du chemin de fer, je bougerai pas, je veux que le train me prenne
    - Des agents tentent de raisonner une femme descendue sur les voies pour se donner la mort.
- intent: C02.13.08
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], attack: "no", style: mixed}
  examples: |
    - H côté vide du viaduc, [menace de sauter](about_to_jump)
    - mon copain est tout au bord de la falaise, il m'a envoyé adieu, il va se lancer
- intent: C02.13.08
  metadata: {departure: "2122", vital: true, attack: "no", style: mixed}
  examples: |
    - TS au [gaz](gas), H enfermé cuisine, robinets ouverts, immeuble
    - Mon ex dit qu'il a ouvert la bouteille de [butane](gas) et calfeutré les portes pour mourir, ça sent jusque sur le palier
    - mon père s'[est enfermé](stuck) dans le garage moteur allumé, il a laissé une lettre, il est affalé sur le volant
- intent: C02.13.08
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - ingestion volontaire désherbant, but suicidaire, agri 60a
    - elle a bu de l'eau de Javel exprès, elle veut mourir, elle vomit et sa bouche [est brûlée](burn)
    - mon frère vient de m'annoncer qu'il est en train de se suicider, il a pas dit comment, il a raccroché
    - Une quadragénaire a avalé de la mort-aux-rats pour mettre fin à ses jours.
- intent: C02.13.08
  metadata: {departure: "2610", vital: true, signs: [drowning], attack: "no", style: mixed}
  examples: |
    - F a sauté du pont ds le fleuve, geste suicidaire, dérive
    - une dame entre tout habillée dans la mer, elle m'a dit qu'elle reviendrait pas, elle a de l'eau jusqu'au cou
- intent: C02.13.08
  metadata: {departure: "A300", vital: true, attack: "no", style: mixed}
  examples: |
    - Un homme cherche à se jeter sous les camions depuis la [bande d'arrêt d'urgence](place:motorway) de l'[A25](place:motorway).
- intent: C02.14.01
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - y a une dame assise près du canal, le visage marqué, elle répète qu'on l'a violée, elle a froid
- intent: C02.14.01
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - susp viol, F majeure prostrée ds parking souterrain, [consciente](conscious), FO avisées
    - je suis veilleur au camping, une cliente d'une quarantaine d'années est à l'accueil, très choquée, un homme l'aurait violée
- intent: C02.14.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [F 27 ans](age) dit avoir été violée cette nuit, à [dom](place:home), en sécurité, auteur parti
    - [H 31a](age), rapport imposé après soirée, amnésie, évoque soumission chimique, [chez lui](place:home)
    - je sais pas comment le dire, il m'a forcée à coucher avec lui, j'avais dit non, là je suis rentrée [chez moi](place:home)
    - ma colocataire vient d'arriver en larmes, elle me dit que le type de son rendez-vous a abusé d'elle, on fait quoi
    - je me suis réveillée chez un inconnu sans aucun souvenir, je crois qu'on m'a droguée et qu'il y a eu un rapport
    - c'est pour mon épouse, elle a subi un viol hier soir, elle ose pas téléphoner elle-même
    - Une trentenaire déclare à sa sœur un rapport sexuel sous la contrainte, survenu le matin même à son [domicile](place:home).
- intent: C02.14.02
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - joggeuse 42a agrippée et touchée par inconnu [au parc](place:street), état de choc, pas de viol
    - ma copine s'est fait peloter par un mec au concert, elle fait une grosse crise d'angoisse devant la salle
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - attouchements [ds tram](place:public_building) sur [F 35 ans](age), auteur descendu, [pas de blessure](injured:no)
    - agr sex [en discothèque](place:public_building), [vict](injured) majeure [indemne](injured:no), MEC retenu par videurs
    - un homme vient de me mettre la main aux fesses [sur le quai](place:street), il est encore là, blouson gris
    - le chauffeur m'a tripotée pendant la course, j'ai réussi à descendre au feu rouge, j'ai rien mais je tremble
    - mon chef m'a [coincée dans](stuck) la réserve et il m'a embrassée de force, je viens de sortir
    - y a un frotteur dans la rame, il s'est collé à une dame, elle a crié et on l'a repéré
    - il m'a pas violée, non, mais il m'a touché la poitrine dans l'ascenseur en me tenant le bras
    - Une aide à [domicile](place:home) signale des gestes sexuels imposés par un bénéficiaire pendant sa vacation.
- intent: C02.14.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - exhib sur parcours de santé, [H 50aine](age), imper beige
    - indiv pantalon baissé face aux passantes, [abribus](place:street), aucun contact
    - H nu à sa fenêtre se montre volontairement aux voisines, récidive
    - un type a ouvert son manteau devant moi sur le chemin de halage, il avait rien dessous
    - euh c'est gênant, y a un monsieur qui montre ses parties aux clientes [sur le parking](place:street) du magasin
    - dans le wagon un homme se dénude en me fixant, il m'a pas touchée, j'ai changé de voiture
    - on a un exhibitionniste dans les dunes, ça fait trois promeneuses qui viennent nous le dire
    - un conducteur m'a appelée pour demander sa route et il avait le sexe à l'air, j'ai noté la plaque
    - Un couple d'adultes a des ébats à la vue de tous [sur un banc](place:street) du front de mer.
    - Attentat à la pudeur à la laverie : un quinquagénaire se déshabille devant les clientes
- intent: C02.14.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - salariée 38a, avances répétées + SMS obscènes du supérieur, veut déposer plainte
    - harcèlt sexuel par bailleur, propose loyer contre faveurs, req majeure
    - F suivie chaque soir par même indiv, propos salaces, pas de contact phys
    - [mon collègue](place:work) m'envoie des photos intimes de lui tous les jours, je lui ai dit d'arrêter, j'en peux plus
    - le patron m'a fait comprendre que si je passe pas la nuit avec lui mon contrat sera pas renouvelé
    - ça fait des mois que le voisin me fait des remarques sur mon corps à chaque fois que je descends, il m'a jamais touchée
    - je suis serveuse, un habitué me fait des propositions dégoûtantes sans arrêt et là il recommence
    - je reçois des messages cochons jour et nuit d'un ancien client, je le bloque et il change de numéro
    - Un infirmier dénonce les sollicitations sexuelles insistantes d'une cadre de son service.
    - Une doctorante de [29 ans](age) rapporte un chantage sexuel de la part de son encadrant.
- intent: C02.15.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - y a eu une grosse bagarre devant la discothèque, un jeune [est par terre](on_ground), il [respire plus](breathing:no), le videur le masse
- intent: C02.15.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - rixe fête votive, 1 H au sol inco, [respire](breathing), autres tjs en train de se taper
    - ils se sont battus [sur le parking](place:street) et y en a un qui [se relève pas](on_ground), on lui parle, il réagit pas
    - Bataille rangée entre deux clans à la feria, un participant reste [sans connaissance](conscious:no).
- intent: C02.15.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - baston bar PMU, [1 vict](victims,injured) [saigne abondamment](severe_bleeding,bleeding) de la tête, [hémorragie](severe_bleeding) non contrôlée
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - rixe sortie de boîte, 6 indiv, [1 blessé](victims,injured) arcade, [conscient](conscious)
    - bagarre gale devant kebab, [2 BL](victims,injured), police en route
    - affrontement supporters parvis stade, plusieurs contusionnés, pas d'AB
    - echange de coups entre 2 SDF gare routiere, [plaie](bleeding) cuir chevelu
    - pugilat entre automobilistes rd-pt, nez cassé, FO sur [place dde VSAV](address)
    - ça se tape dessus devant le café, ils sont au moins dix, y en a un qui a la bouche [en sang](bleeding)
    - venez vite, ça castagne au bal, les chaises volent, mon cousin a l'œil tout fermé
    - le match a dégénéré, les deux équipes en sont venues aux mains, on a un joueur avec l'épaule démise
    - alors c'est parti pour une histoire de cigarette, ils se sont foutus sur la gueule, maintenant les deux ont le visage amoché
    - deux bandes se cognent à coups de ceinture à la sortie du métro, j'en vois un qui boite
    - je suis la patronne du bowling, des clients se sont empoignés, personne a sorti de couteau mais un a la lèvre fendue
    - wesh ça se tape de ouf au city, ils sont quinze, y a un pote il s'est ouvert le front
    - deux femmes se crêpent le chignon [sur le marché](place:street), elles roulent par terre, l'une est griffée de partout
    - euh bonsoir, ça se frite sévère à la station de taxis, un monsieur se tient les côtes, [il parle](conscious) hein
    - c'est pas une attaque, c'est juste des mecs bourrés qui se rentrent dedans, mais y en a un qui a perdu une dent
    - je promenais le chien et [je suis tombé](caller_is_victim) sur une mêlée, tout le monde frappe tout le monde, il y a des gens qui [saignent](bleeding) du nez
    - deux ouvriers se sont mis sur la tronche au dépôt, il y en a un avec la main qui a doublé de volume
    - ça a chauffé à la fête foraine, grosse tape entre deux groupes, trois jeunes sont assis par terre un peu sonnés
    - Échauffourée à la fermeture d'un pub : [trois blessés](victims,injured) légers
    - La police municipale demande un bilan pour deux hommes qui viennent de se battre [sur la place](place:street).
    - Une partie de pétanque vire à l'empoignade, un joueur touché à la pommette.
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - 2 H se battent sur [VP](place:street), [pas de blessé](injured:no) apparent, dde police
    - rixe terminée, protagonistes dispersés, [0 vict](victims,injured:no)
    - au mariage les deux familles se bagarrent dans la cour, [pas de blessés](injured:no) pour l'instant, faut les séparer
    - mes deux colocs se filent des coups de poing [dans le salon](place:home), ils ont quelques bleus, j'arrive pas à les arrêter
    - Un riverain signale une dizaine de personnes échangeant des coups, [sans victime](injured:no) visible.
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], attack: "no", style: mixed}
  examples: |
    - y a deux gars qui se mettent des pains sous ma fenêtre, ils sont debout tous les deux, ils ont l'air de rien avoir
- intent: C02.15.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - passage à tabac, [vict](injured) [inconsciente](conscious:no) sur trottoir, TC, [ventile](breathing)
    - ils lui ont donné des coups de pied dans la tête et ils sont partis, [il bouge plus, il répond pas](silent,conscious:no)
    - Un vigile a été mis KO par un client et n'a pas repris connaissance.
- intent: C02.15.02
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], attack: "no", style: mixed}
  examples: |
    - on a frappé mon frère dans le thorax avec une barre, [dans la rue](place:street), il [arrive plus à respirer](breathing_distress), [il devient bleu](breathing_distress)
- intent: C02.15.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - coup de batte sur livreur, [plaie](bleeding) crâne [saigne à flots](severe_bleeding,bleeding), agresseur parti
- intent: C02.15.02
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "no", style: mixed}
  examples: |
    - un homme l'a agressé avec un marteau [devant la poste](place:street), il a un trou dans le crâne, dépêchez-vous
- intent: C02.15.02
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - F agressée [ds la rue](place:street), projetée au sol, dlr poignet, pas de vol
    - j'ai trouvé un monsieur assis contre le mur, la figure tuméfiée, il dit que des jeunes l'ont frappé
    - quelqu'un a molesté le sans-abri qui dort sous le porche, il a des marques partout et il gémit quand on le touche
    - Un retraité pris à partie et jeté à terre [en pleine rue](place:street) se plaint de la hanche.
- intent: C02.15.02
  metadata: {departure: "2430", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - IDE frappée par patient au cabinet, trauma mâchoire, [cste](conscious)
    - je suis à l'accueil de l'agence, un usager a balancé son poing dans la figure de [ma collègue](place:work), ses lunettes l'ont coupée
- intent: C02.15.02
  metadata: {departure: "2450", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [H 40a](age) roué de coups sur [VP](place:street), [conscient](conscious), [plaies](bleeding) face, auteurs en fuite
    - contrôleur bus frappé par usager, hématome œil, terminus
    - arbitre a reçu coup de boule, épistaxis, pas de PCI, stade municipal
    - agression lacrymo sur passant, yeux irrités, [respire bien](normal_breathing,breathing)
    - je viens de me faire tabasser par trois types à l'[arrêt de bus](place:street), [j'ai mal](caller_is_victim) partout, je vois flou d'un œil
    - un inconnu a mis un coup de poing à mon mari, comme ça, sans raison, on est devant le cinéma, il [saigne](bleeding) du nez
    - on m'a sauté dessus dans le passage souterrain, ils ont rien pris, mais je crois que j'ai une côte cassée
    - mon pote s'est fait défoncer par le videur, il a rien fait lui, il a l'arcade explosée
    - l'automobiliste est descendu et il a massacré le cycliste à coups de casque, le pauvre est assis [sur le trottoir](place:street), [il parle](conscious)
    - non non pas de couteau, c'était à mains nues, ils s'y sont mis à quatre sur lui, il a le visage en compote
    - je me suis fait casser la gueule en sortant du taf, je suis [sur le parking](place:street), j'ai deux dents qui bougent
    - une dame s'est fait rouer de coups par une autre à la caisse, elle s'est même pas défendue, elle a une grosse bosse
    - on se tenait la main avec mon copain et des mecs nous ont lynchés, il a le nez de travers
    - Un agent de stationnement violenté par un automobiliste souffre du genou.
    - Guet-apens [dans un square](place:street) : un étudiant battu, [conscient](conscious) à l'arrivée des témoins
    - La gendarmerie réclame un VSAV pour un militaire mordu et frappé lors d'un contrôle.
- intent: C02.15.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - CBV par un voisin, à [dom](place:home), ecchymoses bras, [vict](injured) calme
    - un gars m'a cogné tout à l'heure, là je suis rentré [à la maison](place:home), j'ai juste la joue gonflée
- intent: C02.15.02
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], attack: "no", style: mixed}
  examples: |
    - je vois un homme en train d'en frapper un autre, ah, la victime s'est sauvée en courant, elle a pas l'air blessée
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - guichetière insultée par usager, aucun coup
    - injures racistes envers chauffeur bus, auteur tjs à bord
    - agr verbale s/ pharmacien, client vocifère, [0 blessé](victims,injured:no)
    - un type me traite de tous les noms depuis dix minutes [sur le quai](place:street), il m'a pas touchée mais ça fait peur
    - je suis directrice d'école, un père vient de m'incendier devant tout le monde, des grossièretés pas possibles
    - y a un monsieur qui hurle des insanités sur ma caissière, elle est en pleurs
    - je me suis fait pourrir par un livreur, connasse, sale ceci, sale cela, j'ai tout enregistré
    - des jeunes nous balancent des insultes homophobes à la terrasse, c'est que des mots pour l'instant
    - Le maire a été copieusement injurié par un administré à la sortie du conseil.
    - Une secrétaire médicale invectivée par un patient mécontent de l'attente
- intent: C02.15.04
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], attack: "no", style: mixed}
  examples: |
    - mon beau-frère s'est acharné sur ma sœur, elle [respire plus](breathing:no), je vous en supplie
- intent: C02.15.04
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - violences conjugales, épouse [inconsciente](conscious:no) ds cuisine après coups
    - mon père a cogné ma mère, elle est tombée et elle ouvre plus les yeux
    - Un [nourrisson](infant) secoué par son père ne [réagit plus](conscious:no), selon la mère.
- intent: C02.15.04
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], attack: "no", style: mixed}
  examples: |
    - strangulation par mari, [F 44a](age) [gêne respi](breathing_distress) majeure, voix éteinte
- intent: C02.15.04
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], attack: "no", style: mixed}
  examples: |
    - H a jeté sa compagne ds porte vitrée, [hémorragie](severe_bleeding) bras importante
- intent: C02.15.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], attack: "no", style: mixed}
  examples: |
    - son mari lui a [donné un coup de couteau](weapon_wound) pendant qu'il la battait, c'est ma voisine, elle [saigne](bleeding) du ventre
- intent: C02.15.04
  metadata: {departure: "2126", vital: true, attack: "no", style: mixed}
  examples: |
    - je suis [enceinte](pregnant) de sept mois, mon conjoint m'a donné des coups de pied dans le ventre, je [perds énormément de sang](severe_bleeding,bleeding)
- intent: C02.15.04
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - F battue par ex-concubin sur [VP](place:street), [plaie](bleeding) lèvre, réfugiée ds boulangerie
    - je me suis sauvée de la maison en chaussettes, mon compagnon m'a mis des coups, je suis à l'[abribus](place:street) et j'ai le poignet tout tordu
- intent: C02.15.04
  metadata: {departure: "2440", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [Une employée](place:work) fait un malaise [au bureau](place:work) et confie avoir été rouée de coups le matin par son époux.
- intent: C02.15.04
  metadata: {departure: "2450", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [sur le parking](place:street) un homme est en train de dérouiller sa femme à côté de leur voiture, elle a le nez [en sang](bleeding)
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VIF, F frappée par conjoint, hématomes, [consciente](conscious), à [dom](place:home), auteur présent
    - voisin entend coups + cris de femme appt du dessus, couple connu pr VIF
    - mère 78a malmenée et giflée par son fils, bleus avant-bras, [domicile](place:home)
    - viol. conj. en cours, req [enfermée ds](stuck) SDB avec 2 enfts, [pas de blessure](injured:no)
    - susp maltraitance, enft 8a battu par beau-père, marques dos, appel de la tante
    - mon mari m'a encore tapée, je parle doucement, il est dans la pièce à côté
    - papa il tape maman, [elle pleure](conscious), moi je suis caché [dans ma chambre](place:home)
    - c'est pas la première fois, quand il a bu il lève la main sur moi, ce soir j'ai un cocard
    - ma fille vient de m'écrire que son copain la bat, qu'il l'a traînée par les cheveux dans l'appartement
    - j'ai honte d'appeler, c'est ma femme, elle me frappe, elle m'a lancé le fer à repasser dans le dos
    - mon grand fils devient violent avec nous, il vient de mettre un coup de poing à son père pour de l'argent
    - elle dit qu'elle s'est cognée dans le placard mais j'ai tout entendu, c'est son mec qui lui a mis une raclée
    - mon ex est venu chercher ses affaires et il m'a plaquée au mur et giflée, il est reparti, je [respire bien](normal_breathing,breathing)
    - les voisins corrigent leur gamin à la ceinture, on entend les coups à travers la cloison
    - mon frère m'a tabassée [à la maison](place:home) parce que je suis rentrée tard, [j'ai mal aux](caller_is_victim,injured) côtes mais ça va
    - je vis un enfer avec lui, il me secoue, il me donne des claques, aujourd'hui j'ai décidé d'appeler
    - Une auxiliaire de vie constate qu'un octogénaire est brutalisé par son épouse.
    - Femme battue à son [domicile](place:home), le concubin a quitté les lieux
    - Déclenchement d'un téléphone grave danger : l'ancien conjoint vient de porter des coups à la bénéficiaire.
- intent: C02.15.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - crachat sur agent d'accueil, pas de lésion
    - req bousculé et saisi au col par un tiers, [indemne](injured:no), refuse secours
    - gifle sans ITT ni marque, auteur identifié, pr police
    - un bonhomme m'a poussée exprès dans la file, je suis pas tombée, j'ai rien, mais ça se fait pas
    - il m'a craché à la figure parce que je lui ai demandé de mettre son chien en laisse
    - une cliente m'a jeté son verre d'eau au visage et m'a tiré par la manche, non j'ai pas mal
    - le gars m'a attrapé par la veste et m'a secoué, [aucune blessure](injured:no), pas besoin d'ambulance
    - on m'a mis une petite claque et arraché ma casquette pour m'humilier, j'ai même pas de trace
    - Un élu entarté et enfariné pendant une inauguration, sans dommage corporel.
    - Un facteur repoussé sans ménagement par un riverain n'a [pas été blessé](injured:no).
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - menaces de mort réitérées par tél, auteur connu du req
    - outrage + rébellion lors contrôle PM, [pas de blessé](injured:no), dde renfort
    - passage en force poste frontière, douaniers pris à partie, [0 vict](victims,injured:no)
    - il m'a dit qu'il allait me crever et brûler ma baraque, il sait où j'habite
    - j'ai trouvé un petit cercueil dans ma boîte aux lettres avec écrit tu es le prochain
    - un ancien associé m'attend en bas et me fait signe qu'il va m'égorger, [il a rien](injured:no) dans les mains
    - on m'intimide pour que je retire ma plainte, deux types sont passés dire que ça finirait mal pour moi
    - un client a promis de revenir me faire la peau à la fermeture, je suis seule [au magasin](place:public_building)
    - Un inspecteur [du travail](place:work) menacé de représailles par un exploitant.
    - Un homme se débat et refuse son interpellation, les agents sont [indemnes](injured:no).
- intent: C02.16.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - jeu du foulard cour de collège, élève 12a [inconscient](conscious:no), [respire](breathing)
- intent: C02.16.01
  metadata: {departure: "2118", vital: true, signs: [severe_burn], attack: "no", style: mixed}
  examples: |
    - mon fils a voulu refaire un challenge TikTok avec un déodorant et un briquet, il a tout le torse brûlé
- intent: C02.16.01
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - petit pont massacreur à la récré, 1 élève dlr côtes, [conscient](conscious)
- intent: C02.16.01
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ils faisaient le jeu de la tomate à la cantine, à retenir leur respiration, une petite a tourné de l'œil, elle est [revenue à elle](conscious)
    - Un lycéen pris de vertiges devant l'établissement après un « rêve indien » entre camarades.
- intent: C02.16.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ados jouent à traverser devant les voitures, défi réseaux, [pas de blessé](injured:no)
    - y a des jeunes accrochés à l'arrière du tram pour se filmer, ils vont finir par se tuer
    - des gamins sautent d'un toit à l'autre pour un pari, personne est tombé pour le moment
    - une bande s'amuse à se coucher sur les rails et à se relever au dernier moment, c'est à qui tiendra le plus
    - Cap ou pas cap : des étudiants escaladent une grue pour un selfie
- intent: C02.16.02
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - piqûre sauvage en festival, [F 24a](age) trace au bras, [consciente](conscious)
- intent: C02.16.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - susp abus de faiblesse et délaissement PA 88a, signalé par IDE, pas d'urgence méd
    - cyberharcèlement + diffusion adresse perso du req
    - j'ai découvert une caméra cachée dans le logement que je loue, on nous filme à notre insu
    - deux petits sont laissés seuls depuis hier dans l'appartement d'à côté, ils vont bien mais les parents sont partis en week-end
    - mon fils se fait harceler [au collège](place:public_building), mis à l'écart, humilié tous les jours, personne fait rien
    - je crois que l'employée de mes voisins est traitée comme une esclave, ils lui ont pris son passeport et la paient pas
    - on m'a refusé l'entrée du restaurant à cause de mon handicap, je veux faire constater la discrimination
    - Bizutage humiliant dénoncé [dans une école](place:public_building) d'ingénieurs
    - Une jeune femme majeure dit que sa famille organise son mariage contre son gré.
- intent: C02.16.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - altercation pr place de parking, ton monte, pas de coups
    - prise de bec entre 2 clients en caisse, RAS côté [blessés](injured)
    - indiv urine contre vitrine + jette détritus, s'en moque
    - deux conducteurs s'engueulent au milieu du carrefour pour une priorité, ils se sont pas touchés
    - ça s'embrouille à la boulangerie parce qu'une dame a doublé tout le monde, ça crie mais ça se bat pas
    - j'ai fait une remarque à un monsieur qui laissait la crotte de son chien et on a eu des mots
    - un cycliste et un piéton se prennent la tête depuis un quart d'heure, ils sont front contre front
    - y a des gens qui crachent par terre et écrasent leurs mégots dans la salle d'attente, ils m'ont envoyé balader
    - Vif accrochage verbal entre deux parents à la sortie de l'école.
    - Éclats de voix entre forains pour un emplacement, sans violence physique
- intent: C03.01.01
  metadata: {departure: "5230", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - des vandales ont crevé la verrière de notre atelier, il pleut sur les machines, il faudrait bâcher
- intent: C03.01.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - tags en cours façade gymnase, 2 indiv avec bombes de peinture
    - hall d'immeuble vandalisé, vitres et BAL cassées, auteurs partis
    - sabotage local technique, armoires arrachées, [pas de feu](fire:no) [ni vict](injured:no)
    - on a graffité tout mon rideau de fer cette nuit, je venais de le repeindre
    - les classes ont été saccagées pendant le week-end, de la peinture partout, mais ils ont rien emporté
    - y a un gars qui défonce la porte vitrée de la mairie à coups de pied, juste pour casser
    - quelqu'un a mis de la colle dans mes serrures et barbouillé le mur [de la maison](place:home)
    - La devanture d'une permanence électorale a été brisée à la masse.
    - Vestiaires du club de rugby mis à sac, lavabos descellés
- intent: C03.01.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - 4 pneus crevés s/ VL en stationnement, acte volontaire
    - indiv casse rétros [ds la rue](place:street), une dizaine de VL touchés
    - bus tagué + sièges lacérés au dépôt
    - on m'a rayé toute la portière avec une clé, de l'avant jusqu'au coffre
    - mon pare-brise a été explosé à la barre de fer, ils ont rien volé dedans, c'est gratuit
    - des jeunes sautent sur le capot des bagnoles garées devant chez moi
    - quelqu'un a versé du sucre dans le réservoir de mon tracteur et sectionné les durites
    - j'ai retrouvé ma moto couchée, la selle tailladée, le phare en miettes
    - Trois utilitaires d'une entreprise aspergés de peinture pendant la nuit.
    - Un riverain a filmé un homme arrachant les essuie-glaces d'une camionnette.
- intent: C03.01.03
  metadata: {departure: "5530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - panneau pub brisé volontairement, verre plein la chaussée, à nettoyer
- intent: C03.01.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [abribus](place:street) fracassé par groupe, [pas de blessé](injured:no)
    - radar auto bâché et peint, horodateur HS, vandalisme
    - ils sont en train de démolir les bancs et le toboggan du square
    - on m'a scié quarante pommiers dans le verger, par pure méchanceté
    - quelqu'un a découpé ma clôture et renversé mes ruches, rien n'a disparu
    - des gars arrachent les panneaux et les jardinières tout le long de l'avenue
    - le boîtier du défibrillateur de la place a été pété, il pend par les fils
    - La statue du jardin public retrouvée [décapitée](certain_death)
    - Un agriculteur signale ses bâches d'ensilage éventrées au cutter.
- intent: C03.01.04
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - tram visé par pavés, 1 passagère coupée par éclats, légère
    - j'ai pris une bouteille lancée d'un balcon, ils visent les passants, j'ai une [entaille](bleeding) à l'épaule
- intent: C03.01.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - caillassage bus ligne 4, vitre étoilée, [0 blessé](victims,injured:no)
    - jets de pierres depuis pont s/ rocade, plusieurs VL impactés
    - y a des gosses sur la passerelle qui balancent des cailloux sur les camions
    - on reçoit des boulons et des canettes depuis le toit d'en face, [personne est touché](injured:no)
    - notre ambulance vient de se faire canarder à coups de parpaings en repartant, l'équipage n'a rien
    - tous les soirs on nous lance des œufs et des pierres sur les volets, là ça recommence
    - Un TER essuie une pluie de ballast à l'entrée de la gare.
    - Des billes tirées au lance-pierre sur les voitures qui passent
- intent: C03.01.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - 20aine de tombes vandalisées, stèles renversées
    - inscriptions haineuses s/ mur synagogue, découvertes ce matin
    - église : tabernacle forcé, hosties au sol, autel souillé
    - je venais fleurir mon mari et sa sépulture a été ouverte, les plaques sont toutes cassées
    - on a déposé une tête de cochon devant la mosquée, avec des injures sur la porte
    - je suis le sacristain, ils ont brisé la Vierge et retourné les crucifix
    - y a des gens dans le cimetière qui donnent des coups de pied dans les croix
    - le columbarium a été fracturé, des urnes sont renversées dans l'allée, c'est affreux
    - Croix gammées peintes sur les caveaux du carré militaire
    - Le pasteur a trouvé le temple saccagé et les bibles déchirées.
- intent: C03.02.01
  metadata: {departure: "2410", vital: false, signs: [], facts: ["injured"], attack: "no", style: mixed}
  examples: |
    - arrachage collier, [F 81a](age) a chuté, dlr épaule, sur [VP](place:street)
    - [Une passante](place:street) se foule le poignet en retenant son cabas qu'un voleur lui arrachait.
- intent: C03.02.01
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - un jeune a tiré sur le sac d'une mamie, elle a été traînée, elle a les genoux tout écorchés
- intent: C03.02.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - sac arraché par 2 indiv en scoot, [vict](injured) [indemne](injured:no)
    - vol tél à l'arraché sortie métro, auteur à pied dir. gare
    - il m'a pris mon portable des mains pendant que je téléphonais et il a détalé
    - un type en trottinette vient de m'arracher ma chaîne en or, j'ai rien, je suis juste secouée
    - au voleur, ma sacoche, il l'a chopée sur mon épaule en passant, il court vers le pont
    - on m'a tiré ma montre du poignet d'un coup sec à la terrasse
    - Un touriste dépouillé de son appareil photo, happé au passage par un cycliste.
- intent: C03.02.02
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - taxi à l'arrêt, glace cassée pr voler bagage, cliente coupures légères
- intent: C03.02.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - vol portière au feu rouge, sac pris s/ siège passager, conductrice OK
    - vitre brisée ds bouchon, sacoche dérobée, 2 auteurs à moto
    - j'étais arrêtée au stop, un gars a ouvert côté passager et il a embarqué mon sac à main
    - ils ont pété ma vitre alors que j'étais au volant et ils ont attrapé mon ordinateur, j'ai toujours la voiture
    - dans l'embouteillage quelqu'un a passé le bras et m'a piqué le téléphone sur son support
    - je faisais mon créneau, la porte arrière s'est ouverte et hop, plus de cartable
    - devant moi dans la file, deux jeunes viennent d'ouvrir la voiture d'une dame et de filer avec ses affaires, [elle est dedans](stuck)
    - Les passagers d'un VTC délestés de leur valise à un feu, la portière ayant été forcée.
    - Un automobiliste ralenti sous un tunnel se fait prendre sa mallette par la fenêtre.
- intent: C03.02.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VAE supermarché, auteur retenu par vigile, calme
    - 2 F sorties sans payer parfums, portique a sonné
    - vol en rayon alcool, 6 btl ds sac doublé, attente OPJ
    - on a attrapé un monsieur avec des steaks sous son blouson, il est dans le bureau
    - une cliente vient de partir avec trois robes, elle a enlevé les antivols dans la cabine
    - y a un gamin qui m'a chouré des bonbons et des piles sur le présentoir, je l'ai sur la caméra
    - un couple a passé les caisses avec un chariot plein sans rien scanner
    - je suis primeur, un type se sert dans mes cagettes et s'en va tranquillement, pas de violence non
    - Une libraire surprend un client glissant des mangas dans son sac.
    - Chapardage de cosmétiques dans une parapharmacie
- intent: C03.02.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - roulottage parking plage, custode cassée, GPS + sac volés
    - fourgon artisan fracturé ds la nuit, outillage disparu
    - indiv fouille VL stationnés, ressort avec objets, en cours
    - je reviens de balade et ma voiture a été ouverte, ils ont vidé le coffre et la boîte à gants
    - on nous a visité le camping-car pendant qu'on était [au restaurant](place:public_building), plus de tablette, plus de papiers
    - la bagnole est toujours là mais l'autoradio a disparu et y a du verre sur le siège
    - j'avais laissé mon ordi sur la banquette le temps d'une course, à mon retour envolé
    - de ma fenêtre je vois un mec à moitié rentré dans l'auto du voisin, il prend des trucs dedans
    - Huit voitures garées au sous-sol ont été forcées et fouillées.
    - Effets personnels dérobés dans une caravane en stationnement
- intent: C03.02.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VL volé devant [domicile](place:home) entre 22h et 6h, clés en possession du req
    - vol 2RM en cours, disqueuse s/ antivol, 2 indiv
    - tracteur dérobé ds hangar, traceur GPS actif
    - ma voiture est plus là, je l'avais garée ici, et c'est pas la fourrière, j'ai vérifié
    - on m'a tiré mon scooter devant la fac, il reste que la chaîne
    - j'ai laissé tourner le moteur pour acheter du pain et quelqu'un est parti avec, je l'ai vu de la boutique
    - des types chargent la moto de mon voisin dans un fourgon, lui il est en vacances
    - ben on s'est fait faucher le camion benne [sur le chantier](place:work), [personne a rien](injured:no) vu
    - Un SUV subtilisé sans effraction par piratage de la clé électronique.
    - Le minibus d'une association a disparu de son parking, vraisemblablement volé.
- intent: C03.02.06
  metadata: {departure: "5530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ils ont percé mon réservoir pour voler le gazole et le reste a coulé [sur la route](place:street), ça glisse
- intent: C03.02.06
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - siphonnage réservoir PL s/ aire, 400 L GO
    - cuve GNR vidée ds exploitation, cadenas coupé
    - 2 indiv avec jerricans + tuyau près engins de chantier, pompent le gasoil
    - on m'a pompé toute l'essence cette nuit, la trappe est forcée et la jauge à zéro
    - je suis routier, je dormais, ils m'ont siphonné les deux réservoirs
    - j'avais fait rentrer mille litres de fioul lundi et quelqu'un est venu me les piquer
    - y a un mec accroupi à côté des cars scolaires, il remplit des bidons avec leur diesel
    - Les nourrices de plusieurs bateaux ont été vidées au port.
    - Razzia sur le gazole des services techniques municipaux
- intent: C03.02.07
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - attaque DAB à la voiture bélier, auteurs en fuite, [pas de vict](injured:no)
    - indiv découpent GAB à la meuleuse, agence fermée
    - cash trapping, réglette posée s/ automate bancaire
    - ils arrachent le distributeur de la banque avec une chaîne et un tractopelle
    - je retirais cent euros et un gamin a raflé les billets quand ils sont sortis de la fente
    - la tirette de la poste est éventrée, les cassettes ont disparu
    - deux hommes ont branché un ordinateur derrière la façade du distributeur et il crache des billets
    - pendant que je tapais mon code elles ont mis un journal sur l'écran et pris mon retrait
    - Le point retrait de la galerie marchande forcé au pied-de-biche
    - Un convoyeur découvre le coffre de l'automate ouvert et vidé.
- intent: C03.02.08
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - bâche semi découpée s/ aire, palettes TV volées, chauffeur [indemne](injured:no)
    - conteneur déplombé zone portuaire, marchandise manquante
    - pillage wagons à l'arrêt, transbordement vers 2 fourgons
    - pendant ma coupure on m'a vidé la moitié de la remorque, c'était du champagne
    - je livrais [au troisième](floor) et on m'a embarqué tous les colis de ma tournée
    - y a des gars qui déchargent un poids lourd en douce [sur le parking](place:street), le routier dort dans sa cabine
    - le scellé est coupé, il me manque douze palettes sur la cargaison
    - ici le transporteur, notre chargement de parfums a été dérobé sur la plateforme cette nuit
    - Une cargaison de cigarettes s'évapore d'un camion en transit
    - Un exploitant logistique signale le vol du contenu de deux caisses mobiles.
- intent: C03.02.09
  metadata: {departure: "5540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - plaques d'égout volées, 3 trous béants s/ chaussée, à baliser
- intent: C03.02.09
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - vol câbles cuivre le long voie SNCF, fourgon blanc
    - tourets + ferraille dérobés s/ chantier
    - ils ont démonté toutes les gouttières en zinc de la grange pour les revendre
    - deux types tirent des fils de cuivre d'une trappe du trottoir, c'est pas des gars du téléphone
    - on nous a piqué la benne d'alu et les chutes d'inox derrière l'atelier
    - y a des ferrailleurs dans la déchetterie fermée qui remplissent leur camion de laiton
    - le plomb de la toiture a été enlevé pendant la nuit, il en reste pas un morceau
    - Des rails et des caténaires emportés sur une ligne désaffectée.
    - Deux tonnes de bronze subtilisées dans une fonderie
- intent: C03.02.10
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - faux agent des eaux chez PA 86a, bijoux disparus
    - vol fausse qualité, 2 pseudo policiers, liquide emporté
    - vol par diversion, fausse pétition, portefeuille subtilisé
    - un monsieur est venu soi-disant pour la chaudière, et après son départ ma boîte à économies était vide
    - elle m'a demandé un verre d'eau et pendant ce temps sa copine a fouillé ma chambre
    - il m'a dit que j'avais un pneu crevé, je suis [allée voir](address), et son complice a pris mon sac
    - des faux pompiers sont passés pour les calendriers chez maman et ils sont repartis avec son porte-monnaie
    - une dame m'a fait une accolade en me passant un collier de pacotille, et le mien, en or, a disparu
    - Un prétendu couvreur occupe un retraité au jardin tandis qu'un comparse vide le buffet.
    - Le coup de la tache sur la veste coûte son portefeuille à un voyageur
- intent: C03.02.11
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - armoire forte fracturée, 3 fusils de chasse + munitions manquants
    - PA de service dérobé ds vestiaire PM avec 2 chargeurs
    - vol carabines au stand de tir, constaté à l'ouverture
    - on m'a pris mon fusil dans le 4x4 pendant le repas de chasse
    - je suis armurier, ils ont emporté une quinzaine de pistolets cette nuit, y avait personne
    - le revolver de mon défunt père a été volé dans le tiroir, avec la boîte de cartouches
    - je suis tireur sportif, quelqu'un a piqué ma mallette avec mes deux armes de poing
    - ils ont touché à rien d'autre, ils sont venus que pour le râtelier, toutes les carabines sont parties
    - Des fusils d'assaut dérobés dans un dépôt militaire
    - Un collectionneur déclare le vol de ses sabres et pistolets anciens.
- intent: C03.02.12
  metadata: {departure: "2410", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - les braqueurs ont donné un coup de crosse au buraliste avant de filer avec l'argent, il a une bosse, il me parle
- intent: C03.02.12
  metadata: {departure: "2440", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - hold-up supérette terminé, caissière en malaise, consciente
- intent: C03.02.12
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - VAMA tabac presse, arme de poing, caisse prise, pas de tir [ni blessé](injured:no)
    - braquage bijouterie en cours, 3 encagoulés, fusil à pompe
    - on vient de se faire braquer, il m'a mis un flingue sous le nez et il a vidé le tiroir
    - un homme casqué a sorti un grand couteau et a exigé la recette de la pharmacie, il est parti, [on n'a rien](injured:no)
    - je suis en face de la banque, des types armés se font remplir des sacs, les employés ont les mains en l'air
    - il a dit la caisse ou je tire, j'ai tout donné, je sais pas si c'était un vrai pistolet
    - Un fourgon de transport de fonds dévalisé par un commando, [sans coup de feu](shooting:no).
    - Le veilleur d'un hôtel contraint d'ouvrir le coffre sous la menace d'un revolver
- intent: C03.02.13
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - ils l'ont assommé pour lui faire les poches, il est étendu [sur le trottoir](place:street) et il se réveille pas
- intent: C03.02.13
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Un livreur molesté et délesté de sa recette souffre d'une cheville.
- intent: C03.02.13
  metadata: {departure: "2450", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - H frappé puis dépouillé tél + CB sur [VP](place:street), [plaie](bleeding) pommette
    - ils m'ont mis par terre et bourré de coups pour me prendre mon portefeuille, je suis dans la ruelle, j'[ai mal au](injured) dos
- intent: C03.02.13
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - racket devant lycée, élève sommé de remettre argent, [non blessé](injured:no)
    - extorsion s/ commerçant, réclament 500 e/mois pr protection
    - des grands obligent mon fils à leur ramener des sous chaque semaine sinon ils le tapent
    - trois mecs m'ont encerclé et forcé à donner ma doudoune et mon code de carte, ils avaient pas d'arme
    - on m'a emmené de force retirer de l'argent en me tordant le bras, ça va, je suis [pas blessé](injured:no)
    - Un restaurateur dit être rançonné par une bande du quartier.
- intent: C03.02.14
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - F extraite de force de son VL, auteurs partis avec, dermabrasions
    - on m'a gazé à la station pour me prendre mon 4x4, j'ai les yeux qui brûlent
- intent: C03.02.14
  metadata: {departure: "2450", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Un automobiliste frappé au visage par ceux qui lui volaient sa voiture attend [sur le parking](place:street).
- intent: C03.02.14
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - carjacking au feu, conducteur éjecté, [indemne](injured:no), berline noire en fuite
    - faux accrochage puis vol du véhicule ss menace, [0 blessé](victims,injured:no)
    - ils m'ont sorti de ma voiture par le col et ils sont partis avec, je suis au bord de la route
    - un homme a ouvert ma portière en criant descends, j'ai eu peur, je lui ai laissé le volant et il a démarré
    - deux gars m'ont coincé au rond-point et m'ont fait descendre de ma moto sous la menace, ils l'ont prise
    - je suis taxi, mon client m'a menacé avec un tournevis, il m'a jeté dehors et il a gardé la bagnole
    - Piraterie routière : un représentant forcé d'abandonner son break à des hommes cagoulés
- intent: C03.02.15
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - pickpocket marché, portefeuille disparu, pas de violence
    - vol colis ds hall, auteur filmé
    - ruches + récolte dérobées en plein champ
    - on m'a fait les poches [dans le bus](place:public_building), j'ai rien senti, plus de téléphone
    - mon casier à la piscine a été vidé pendant que je nageais
    - quelqu'un a embarqué mes nains de jardin et le salon en teck qui était dehors
    - je me baignais et on m'a chipé mon sac sur la serviette
    - ma valise a été prise dans le porte-bagages du train, je m'en aperçois à l'arrivée
    - Un ostréiculteur constate le vol de trente poches d'huîtres.
    - Des stères de bois subtilisés en bordure de forêt
- intent: C03.03.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - ils ont forcé la maison pour avoir la voiture et ils ont frappé mon mari, il est inconscient dans le couloir
- intent: C03.03.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - home jacking, clés prises ds l'entrée, 2 VL partis, occupants dormaient
    - indiv entrés ds pavillon, exigent clés du SUV, repartis avec, [pas de blessé](injured:no)
    - homejacking nuit, couple ligoté puis libéré, berline volée, [indemnes](injured:no)
    - ils sont rentrés pendant qu'on dormait, ils ont pris le trousseau sur le meuble et la voiture dans l'allée
    - des hommes cagoulés nous ont réveillés [dans la chambre](place:home) pour savoir où étaient les clés de la sportive
    - j'ai entendu du bruit en bas, je suis descendu, la baie était ouverte et mon auto sortait du garage
    - on était à table, un type a surgi [dans la cuisine](place:home), a attrapé la carte de démarrage et a filé avec notre break
    - Une famille surprise [chez elle](place:home) à l'aube par des malfaiteurs venus pour sa voiture.
    - Serrure crochetée, clés récupérées au salon et cabriolet envolé
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - cambrio constaté retour vacances, porte fracturée, tt retourné
    - VPE en cours ds entrepôt, lampes torches visibles
    - caves visitées, 6 box forcés, vins + outils volés
    - je rentre du boulot, la fenêtre est cassée, les tiroirs par terre, la télé et les bijoux ont disparu
    - y a des cambrioleurs chez les voisins, ils sortent des affaires par la porte-fenêtre
    - on s'est fait dévaliser la boutique cette nuit, ils sont passés par le toit
    - ils ont pas touché à la voiture, mais [dans la maison](place:home) ils ont tout raflé, même le coffre
    - ma serrure a été arrachée, j'ose pas entrer, je vois d'ici que l'appartement est sens dessus dessous
    - Casse nocturne dans un cabinet dentaire, du matériel emporté
    - Le gardien d'une résidence secondaire relève une effraction et des tableaux manquants.
- intent: C03.04.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - inconnu introduit ds appt occupé, refuse de sortir, pas de vol
    - ex entré au dom sans autorisation avec ancien double, pas de violences
    - indiv a escaladé portail, se trouve ds la véranda du req
    - il y a un homme que je connais pas [dans mon salon](place:home), il s'est assis sur le canapé, je [suis enfermée](stuck) en haut
    - mon propriétaire est entré [chez moi](place:home) avec sa clé pendant que j'étais sous la douche, il veut pas repartir
    - des jeunes ont sauté le mur et ils se baignent dans ma piscine, alors qu'on est là
    - un démarcheur a mis le pied dans la porte et s'est imposé [dans ma cuisine](place:home), je lui ai dit dehors trois fois
    - je crois que quelqu'un est [dans la maison](place:home), j'entends marcher au [rez-de-chaussée](floor) et je vis seule
    - Une habitante trouve un intrus endormi [dans sa chambre](place:home) d'amis.
    - Des militants pénètrent dans la propriété privée d'un dirigeant
- intent: C03.04.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - télésurveilleur : détection volumétrique entrepôt, pas de réponse contre-appel
    - sirène anti-intrusion pavillon voisin depuis 20 min, [pas de fumée](smoke:no)
    - décl. alarme effraction agence bancaire, contact porte arrière
    - mon appli me dit qu'un mouvement est détecté [dans le salon](place:home), je suis à six cents kilomètres
    - l'alarme antivol de la bijouterie hurle, le gyrophare orange tourne, je vois personne
    - c'est pas l'alarme incendie, c'est celle contre les cambrioleurs qui sonne [à l'école](place:public_building)
    - ça sonne chez les gens d'en face qui sont partis au ski, c'est leur système de sécurité
    - bonsoir, PC sécurité, on a deux barrières infrarouges coupées coup sur coup sur le site
    - Le détecteur de bris de vitre du musée s'est déclenché à trois heures.
    - Un capteur d'ouverture s'active dans une villa inoccupée
- intent: C03.05.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - resto basket, table de 4 partie sans régler, 180 e
    - arnaque faux conseiller bancaire, virements validés par la [vict](injured)
    - filouterie carburant, plein fait puis départ sans passer en caisse
    - j'ai versé un acompte pour une location de vacances et la maison existe pas
    - mon client s'est sauvé sans payer la course, quatre-vingts euros au compteur
    - je me suis fait avoir sur internet, j'ai donné mes numéros de carte et mon compte est vidé
    - un monsieur a dormi cinq nuits à l'hôtel et a filé en laissant l'ardoise
    - l'acheteur m'a refilé un chèque de banque bidon, je me suis fait rouler
    - Une veuve a envoyé ses économies à un faux soupirant rencontré en ligne.
    - Fraude au président : la comptable d'une PME piégée par un courriel
- intent: C03.06.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - dépôt sauvage gravats s/ terrain privé du req
    - rançongiciel, serveurs de la sté chiffrés
    - susp recel, garage plein de matériel d'origine douteuse
    - quelqu'un s'est branché sur mon compteur avec une rallonge, je paye son courant
    - j'ai prêté ma remorque à une connaissance et j'apprends qu'il l'a revendue
    - on a déplacé les bornes de mon champ et labouré [chez moi](place:home) sans rien demander
    - mes plaques ont été copiées, je reçois des amendes d'une ville où j'ai jamais mis les pieds
    - on a piraté l'ordinateur du magasin et effacé tous nos fichiers
    - Des fouilles clandestines au détecteur abîment une parcelle archéologique.
    - Le trésorier d'un club soupçonné d'abus de confiance
- intent: C03.07.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chien perdu depuis hier soir, beagle pucé, req demande si signalé [chez nous](place:home)
    - perte chat roux sect. mairie, non localisé, orienté fourrière + I-CAD
    - propriétaire cherche sa jument, box vide ce matin, aucune trace
    - perroquet envolé ce midi, introuvable, pas d'engagement
    - Ma minette n'est pas rentrée depuis quatre jours, elle qui ne rate jamais sa gamelle, on ne vous l'aurait pas ramenée par hasard ?
    - alors voilà, avec le feu d'artifice mon berger australien a pris peur, il a filé et on ne le retrouve plus nulle part
    - j'ai égaré mon petit chien pendant la balade en forêt, ça fait deux heures que je le siffle
    - Il me manque trois brebis au comptage, j'ai fait tout le tour du pré, rien
    - euh c'est pour la tortue de ma fille, elle est plus dans le jardin, on a cherché partout, elle pleure
    - notre labrador a fugué en creusant sous le grillage, il a un collier bleu, si quelqu'un vous appelle pour lui
    - Une famille de vacanciers est sans nouvelles de son furet, échappé du camping-car lundi.
    - Avis de recherche pour un épagneul disparu pendant une battue
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - divag. bovins sur [RD](address), une dizaine de têtes, éleveur inconnu
    - chien errant cour école, pas agressif, sans collier, PM indispo
    - 2 chevaux en liberté rond-point ZA, gêne circu
    - Y a un âne qui se promène tout seul au milieu du village, il broute les géraniums, on sait pas à qui il est
    - des moutons ont passé la clôture et ils sont tous [sur la route](place:street), dans le virage, y a pas eu d'accident pour l'instant
    - bonjour, un grand chien blanc traîne [sur le parking](place:street) depuis ce matin, il est gentil mais il se laisse pas attraper
    - je me réveille et j'ai un cochon dans mon potager, c'est pas le mien, j'ai pas de cochon moi
    - une vache marche tranquillement le long de la voie ferrée, elle a dû se sauver d'un champ
    - on a un paon sur le toit de la voiture, et euh il tourne dans le lotissement depuis hier
    - Un lama échappé d'un cirque déambule dans le centre-ville
    - La police municipale sollicite du matériel pour récupérer des chèvres vagabondant sur la rocade.
- intent: C03.08.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chaton trouvé, en bonne santé, gardé par la req, voir refuge
    - j'ai recueilli un caniche qui avait l'air perdu, il va bien, il dort [dans ma cuisine](place:home), je le dépose où ?
- intent: C03.09.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], attack: "no", style: mixed}
  examples: |
    - sanglier mort sur [chaussée RN](address), voie de droite encombrée, pas d'AVP
    - il y a un chevreuil écrasé en plein milieu de la départementale, il bouge plus du tout, les voitures font des écarts
    - un gros cerf est couché en travers de la route, il est mort, à deux on n'arrive pas à le tirer
- intent: C03.09.00
  metadata: {departure: "5550", vital: false, signs: [], facts: ["work_needed:retrieve"], attack: "no", style: mixed}
  examples: |
    - vache crevée flottant ds canal, contre porte écluse, à sortir
    - c'est un cheval noyé, il est tout gonflé, il est pris dans les branches sous le pont
- intent: C03.09.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - cadavre de chat sur trottoir, renvoi services techniques
    - dauphin échoué DCD plage nord, [décomposition](certain_death) avancée, mairie avisée
    - J'ai trouvé un renard raide au fond [de mon jardin](place:home), plein de mouches, je sais pas qui doit l'enlever
    - en promenant on est tombés sur les restes d'un mouton, à moitié dévoré, ça pue c'est une horreur
    - y a un chien sans vie dans le fossé devant chez moi, ça doit faire plusieurs jours, le pauvre
    - Un promeneur signale la dépouille d'un blaireau en bordure d'un chemin communal.
    - Une charogne de veau abandonnée près des conteneurs à verre
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - nid de guêpes [préau](public_danger) [maternelle](public_danger), enfants confinés, aucune piqûre
    - essaim sur feu tricolore [VP](public_danger,place:street), bcp de passage
    - hyméno [EHPAD](public_danger), coffre volet salle à manger, résidents exposés
    - frelons ds chambre, occupante [allergique](public_danger) non piquée, danger immédiat
    - guêpier en terre aire de jeux [parc](public_danger) municipal, demande mairie
    - je suis la directrice de la [crèche](public_danger), on a des frelons qui se sont installés juste au-dessus du bac à sable, personne n'a été piqué
    - ma mère est alitée et très [allergique](public_danger), et il y a un guêpier contre sa fenêtre, elles entrent dans la pièce, elle a pas été touchée
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], facts: ["public_danger"], attack: "no", style: mixed}
  examples: |
    - nid frelons [abribus](place:street) collège, [h 2m50](age), très actifs
    - y a des milliers d'abeilles qui viennent de se poser en grappe [sur un banc](place:street), en plein marché, les gens s'écartent
    - les frelons ont percé le plafond [de la chambre](place:home) du bébé, il y en a une trentaine dans la pièce, on a fermé la porte
    - ici la piscine municipale, on a un nid de guêpes dans les vestiaires et on ouvre au public dans une heure
    - à l'entrée de la poste il y a un trou dans le mur d'où sortent plein de guêpes, elles foncent sur les clients
    - on installe la kermesse et sous l'estrade ça grouille d'insectes jaunes et noirs, on attend deux cents gamins
    - une ruche est tombée d'une remorque [sur la place](place:street), les abeilles sont furieuses, tout le monde s'[est enfermé](stuck) dans les magasins
    - Un essaim perturbe l'accès au quai de la gare routière
    - Le gardien du stade signale des frelons asiatiques dans la tribune avant le match de dimanche.
    - Le service de pédiatrie fait état d'abeilles installées dans une bouche d'aération.
    - nid frelons entrée centre de loisirs, accès condamné par direction
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - guêpes sous tuiles pavillon, pas d'urgence, req informé du tarif
    - frelons asiat. ds haie privée, boule 40 cm, inter payante acceptée
    - destr. nid abri de jardin chez particulier, à différer demain AM
    - abeilles conduit cheminée rés. secondaire, apiculteur injoignable
    - NDG combles maison indiv, accès par trappe, [0 vict](victims)
    - bourdons sous terrasse bois, [domicile](place:home), simple gêne
    - Bonjour, ça rentre et ça sort sans arrêt sous ma gouttière, des guêpes je pense, vous vous déplacez encore pour ça ?
    - j'ai une espèce de grosse boule en papier mâché tout en haut de mon chêne avec des bestioles noires et orange qui volent autour
    - ça bourdonne dans la cloison [de la salle de bain](place:home), jour et nuit, et je retrouve des abeilles sur le rebord de la fenêtre
    - en taillant les thuyas j'ai vu un nid, j'ai lâché le taille-haie et j'ai couru, elles m'ont pas eu, faudrait le détruire
    - c'est pas pressé hein, mais dans mon garage les guêpes ont fait leur maison, gros comme un melon, je paierai ce qu'il faut
    - mon mari a vidé deux bombes d'insecticide dessus et elles sont toujours là derrière le volet, on peut plus manger dehors
    - euh combien ça coûte pour venir enlever des frelons dans une grange ? parce que j'en ai, là, sous la poutre
    - un nuage d'abeilles est arrivé dans mon cerisier tout à l'heure, maintenant ça pend comme un ballon de rugby
    - Je voulais ouvrir le parasol et dedans c'est rempli d'alvéoles avec des guêpes, non non je n'ai rien
    - le soir dès qu'on allume la terrasse on a d'énormes frelons, ils viennent du tronc creux du pommier
    - le facteur veut plus passer, y a des guêpes qui nichent dans ma boîte aux lettres
    - allô oui c'est pour un essaim, [à la maison](place:home), dans le compteur d'eau
    - j'ai entendu gratter au grenier, je suis monté, c'est pas des loirs, c'est un nid de frelons énorme
    - Un particulier demande l'enlèvement d'une colonie de guêpes logée sous son avant-toit.
    - Vespa velutina : un nid repéré dans un jardin privé
    - je repeignais la façade et elles sont sorties par dizaines de derrière le lambris, des petites guêpes, j'ose plus remonter
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chat ds arbre depuis 48h, env 10 m, ne redescend pas
    - génisse tombée ds fosse à lisier, vivante, exploitant SLL
    - chien enfermé VL plein soleil, halète, proprio introuvable
    - cheval embourbé jusqu'au poitrail, véto en route, besoin levage
    - chevreuil ds piscine, épuisé, n'arrive pas à ressortir
    - cygne empêtré fil de pêche, aile [en sang](bleeding), bord étang
    - chaton coincé compartiment moteur, miaule, VL à l'arrêt
    - sauv. animal : chien de chasse bloqué ds terrier dep. ce matin
    - brebis isolée sur vire rocheuse, berger ne peut pas accéder
    - buse blessée bas-côté [RD](address), ne vole plus
    - chien percuté, vivant, patte cassée, pas de maître, aucun humain blessé
    - canetons tombés ds avaloir EP, grille à soulever
    - mon chien est tombé dans le puits, je l'entends qui pleure au fond, il nage, venez vite s'il vous plaît
    - Alors c'est mon chat, il s'est pris dans la fenêtre oscillo-battante, il est pendu par le ventre et il hurle
    - ma vieille jument est couchée dans le fossé, les quatre fers en l'air, on n'arrive pas à la relever
    - il y a un toutou dans le canal, les berges sont trop hautes, il fatigue, non personne n'a sauté
    - ça miaule dans le conduit de la cheminée depuis hier, je crois qu'il [est bloqué](stuck) à mi-hauteur
    - une biche s'[est coincée](stuck) entre deux barreaux de mon portail, elle se débat, elle s'arrache la peau
    - euh j'ai un pigeon qui est pris dans un filet sous le porche, il bat des ailes, ça fait mal au cœur
    - mon chiot a passé la tête dans la jante d'une roue et ça ressort plus, j'ai essayé avec de l'huile
    - le veau a glissé dans la rivière, il a de l'eau jusqu'au cou, le tracteur peut pas approcher
    - les voisins sont partis en vacances en laissant leur chien sur le balcon sans eau, il tient plus debout
    - y a un matou sur le toit de l'immeuble d'en face, trois jours qu'il appelle, il sait plus descendre
    - mon husky est parti sur l'étang gelé et la glace a cédé, moi je suis restée au bord
    - on a trouvé un jeune phoque sur les rochers, il est [entaillé](bleeding) au flanc et il respire mal
    - Une chouette est accrochée dans les barbelés, elle est encore en vie, j'ose pas y toucher
    - le poney s'est emmêlé dans la clôture, il [saigne](bleeding) beaucoup de la jambe et il panique
    - c'est bête mais ma chatte est descendue derrière le placo pendant les travaux et elle peut plus remonter
    - notre chien a dévalé le ravin pendant la rando, on le voit vingt mètres plus bas, il boite, nous ça va
    - j'ai un hérisson prisonnier d'une canalisation, on voit que son derrière
    - une cigogne traîne son aile dans le champ derrière l'école, elle essaie de décoller et elle retombe
    - la truie est passée à travers le caillebotis, elle est dessous, elle fait deux cents kilos
    - Un taurillon enlisé dans un marais attend d'être treuillé
    - Des riverains entendent un chiot gémir au fond d'un conteneur enterré.
    - Un centre équestre demande de l'aide pour un hongre [coincé sous](stuck) le bat-flanc de son van.
    - Un dauphin vivant piégé par la marée descendante
    - L'éclusier a repéré un marcassin qui tourne en rond dans le sas sans pouvoir en sortir.
    - ma vache a la tête prise dans le cornadis, elle s'est couchée et elle s'étrangle
    - renardeau au fond bassin de rétention, parois lisses, vivant
    - le lapin des enfants s'est faufilé sous la dalle de la terrasse et il [est coincé](stuck), on l'entend gratter
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - serpent ds cuisine, 1m20, espèce inconnue, pas de morsure
    - molosse agressif hall d'immeuble, non muselé, FO sur place, dde lasso
    - sanglier entré ds supérette, charge, magasin évacué, [0 blessé](victims)
    - NAC : mygale ds carton de bananes, isolée sous un seau
    - y a une vipère enroulée sous la poussette dans le garage, elle siffle, elle a mordu personne
    - je [peux pas sortir](stuck) de ma voiture, deux rottweilers tournent autour en montrant les crocs
    - vous allez pas me croire mais il y a un python dans la cuvette de mes toilettes
    - le taureau du voisin est devenu fou, il fonce sur tout ce qui bouge, on s'est réfugiés dans la grange
    - mon propre chat nous saute dessus, il crache, il est comme enragé, on est barricadés [dans la chambre](place:home)
    - j'ai un scorpion noir [dans la baignoire](place:home), qu'est-ce que je fais, j'ai des petits [à la maison](place:home)
    - on a vu une sorte de gros félin, genre panthère, qui rôde derrière les maisons
    - Un loup s'est évadé de son enclos [au parc](place:street) animalier
    - Des pêcheurs ont aperçu une tortue alligator près de la zone de baignade.
- intent: C03.13.00
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - foyer PPA confirmé porcherie, préf demande CDG pr reco désinfection
    - je suis vétérinaire, j'ai une maladie très contagieuse dans un élevage de canards, il faudrait un officier pour évaluer le confinement
- intent: C03.13.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - mortalité massive volailles élevage, suspi IAHP, DDPP à prévenir
    - suspicion fièvre aphteuse cheptel bovin, véto sanitaire avisé
    - j'ai perdu quarante poules en deux jours, elles ont la crête bleue, j'ai peur que ce soit la grippe aviaire
    - toutes mes brebis bavent, elles ont la langue violette et de la fièvre, et [chez le voisin](place:home) c'est pareil
    - [sur la plage](place:street) y a des dizaines de goélands malades ou crevés, ils tournent la tête bizarrement, c'est un virus ?
    - mes vaches ont des boules partout sur la peau, ça passe de l'une à l'autre, on parle de dermatose dans le coin
    - les lapins meurent les uns après les autres dans les clapiers, les yeux tout gonflés, c'est une épidémie
    - Plusieurs cas de charbon déclarés dans un troupeau en alpage
    - Un technicien de la fédération de chasse évoque une peste porcine après la mort de nombreux sangliers.
- intent: C03.14.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - chasse de nuit au phare depuis 4x4, transfert [CORG](from_police)
    - collets posés en lisière, signalement pr OFB
    - pêche illégale civelles estuaire, 3 individus avec tamis
    - y a des types qui tendent des filets en travers de la rivière la nuit, ils repartent avec des caisses de truites
    - j'ai trouvé des pièges à mâchoires dans mon bois, c'est interdit ça, quelqu'un vient prendre du gibier [chez moi](place:home)
    - mon voisin attrape des chardonnerets avec de la glu pour les revendre
    - deux gars chargent un cerf dans leur coffre alors que la chasse est fermée depuis un mois
    - je crois qu'on a des braconniers dans la réserve, on voit leurs lampes et ils ont mis des appâts
    - ils ramassent des oursins par sacs entiers dans la zone protégée, en douce, tous les matins
    - Un garde particulier a surpris un homme en train de dépecer un chamois prélevé sans bracelet.
    - Capture clandestine d'ortolans dénoncée par une association
- intent: C03.15.00
  metadata: {departure: "5130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chauve-souris ds salon, vole en rond, req paniquée
    - un corbeau est entré dans la boutique, il a rien mais il renverse tout et veut pas ressortir
    - la dame est partie à l'hôpital et ses cinq chats restent seuls dans l'appartement, faut quelqu'un pour les prendre
- intent: C03.15.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - maltraitance équidés, très maigres, signalement à transmettre gie
    - rats ds parties communes, orienté dératiseur
    - chenilles processionnaires pins jardin, pas de contact, sté privée conseillée
    - le monsieur du dessous tape son chien tous les soirs, je supporte plus d'entendre ça
    - j'ai une fouine qui fait la java dans les combles et qui me mange toute l'isolation
    - on est envahis de punaises de lit, de cafards aussi, vous faites la désinsectisation ?
    - les goélands ont fait leur nid sur ma cheminée, ils salissent tout, c'est infernal
    - Une habitante se plaint des dégâts causés par des ragondins sur sa berge.
    - Soupçon d'élevage clandestin de chiots dans un hangar
- intent: C04.00.00
  metadata: {departure: "3640", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [flammes](fire) sur [VP](place:street), nature du foyer non précisée
    - Y a un truc qui [flambe](fire) au bout de l'avenue, je vois pas ce que c'est d'ici.
    - Quelque chose est en train de cramer sur le bord de la route, je suis passé trop vite.
- intent: C04.00.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], attack: "no", style: mixed}
  examples: |
    - odeur de [brûlé](fire) dans le quartier, [pas de fumée](smoke:no) visible
    - forte odeur plastique [cramé](fire), provenance inconnue, reco
    - Ça sent le roussi dans toute la rue depuis tout à l'heure, j'ai beau regarder je vois rien.
    - Je suis réveillée par une odeur de [fumée](smoke), comme du caoutchouc chaud, impossible de savoir si c'est dedans ou dehors.
    - Une riveraine se plaint d'une odeur âcre de combustion dont elle ignore l'origine.
- intent: C04.00.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], attack: "no", style: mixed}
  examples: |
    - [fumée](smoke) suspecte secteur nord, origine indéterminée
    - panache noir vu de loin, requérant ne localise pas
    - Je vois une grosse [fumée](smoke) derrière les toits, je saurais pas vous dire ce qui [brûle](fire).
    - Y a une lueur orange qui bouge à l'horizon, du côté de la rivière, ça ressemble à un [feu](fire).
    - Ça fume pas mal quelque part derrière le cimetière, c'est peut-être rien, hein.
    - Des cendres retombent [dans mon jardin](place:home) et le ciel est tout gris d'un côté, je sais pas d'où ça arrive.
    - Plusieurs automobilistes mentionnent une colonne de [fumée](smoke) sans en voir la source.
    - [fumée](smoke) suspecte grille ventilation poste technique, origine inconnue, [pas de flamme](fire:no)
    - un léger voile de [fumée](smoke) flotte dans le parking, peut-être le groupe électrogène qui déraille
    - un filet de [fumée](smoke) sort d'une plaque dans le trottoir, y a des réseaux dessous, je sais pas ce que c'est
- intent: C04.00.00
  metadata: {departure: "4330", vital: false, signs: [], facts: ["doubt:controlled_burn"], attack: "no", style: mixed}
  examples: |
    - Y a de la [fumée](smoke) chez quelqu'un dans la vallée, c'est peut-être un brûlage autorisé, je voulais juste vérifier.
- intent: C04.00.00
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - appel coupé, entendu « ça [brûle](fire) », rappel sans réponse, géoloc approximative
    - Au feu, au feu ! Venez vite, venez vite !
    - Ma tante m'a laissé un message, elle disait qu'il y avait le [feu](fire), sans dire où ni quoi, et elle décroche plus.
    - [Un passant](place:street) indique qu'un [incendie](fire) serait en cours dans le hameau, sans autre élément.
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [VL](car) [isolée](spreading:no) parking stade, personne à bord, [rien autour](spreading:no)
    - [VL](car) [feu](fire) moteur bord [RD](address), conductrice sortie, pas de choc
    - épave [VL](car) [embrasée](fire) chemin de terre, probablement volée, pas de propag
    - VUL en [feu](fire) aire de covoiturage, seul sur place, diesel
    - VE en [feu](fire) sur terrain dégagé, batterie touchée, [0 vict](victims,injured:no)
    - Ma [voiture](car) s'est mise à fumer en roulant, je me suis [garé](building:public) et maintenant y a des [flammes](fire) sous le capot, j'ai pas eu d'accident.
    - Y a une [bagnole](car) qui [crame](fire) toute seule au milieu du terrain vague, je vois personne à côté.
    - J'ai tourné la clé, ça a senti le chaud et le tableau de bord a pris [feu](fire), la Punto est au milieu de la cour, loin de tout.
    - Mon camping-car [brûle](fire) [sur le parking](place:street) de la plage, [on est sortis](trapped:no), on est les seuls garés.
    - La [camionnette](car) du plombier [flambe](fire) sur le bas-côté, il a vidé son extincteur pour rien.
    - alors c'est ma vieille 2CV, je la sortais pour le rallye, une durite d'essence a lâché et elle est en [feu](fire) [sur la route](place:street)
    - Une [berline](car) achève de se consumer sur un rond-point désert.
    - Une patrouille signale un monospace [incendié](fire) à l'écart des habitations.
- intent: C04.01.01
  metadata: {departure: "3110", vital: true, attack: "no", style: mixed}
  examples: |
    - Une [voiture](car) [brûle](fire) [sur le parking](place:street) du lac et y a quelqu'un qui dort dedans, les portes sont verrouillées !
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [VL](car) [contre façade](spreading) [pavillon](building:house), volets commencent à fondre
    - 3 [VL](car) en [feu](fire) en stationnement, [propagation](spreading) à la file
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], facts: ["spreading"], attack: "no", style: mixed}
  examples: |
    - [VL](car) [embrasée](fire) sous carport, risque propag habitation
    - [fourgon](car) GPL en [feu](fire) à 2 m d'une vitrine, [rue étroite](address)
    - Une [voiture](car) [flambe](fire) en bas de l'[immeuble](building:block), juste sous les balcons, et celle d'à côté commence à prendre.
    - Ma Zoé a pris [feu](fire) pendant la charge, elle est collée à la porte du garage, j'ai peur pour la [maison](building:house).
    - Ils ont mis le [feu](fire) à une caisse [sur le parking](place:street) de la cité, elles sont garées serrées, ça va toutes y passer.
    - Mon [4x4 brûle](victims,fire) sur la piste, en plein dans les [herbes sèches](vegetation:brush), les pins sont à trois mètres.
    - Le food-truck, c'est un petit [fourgon](car), il est en [flammes](fire) au milieu du marché, les stands autour vont prendre.
    - Y a un Berlingo en [feu](fire) devant [chez moi](fire_elsewhere:no), pile contre le coffret de [gaz](gas) et la [haie](vegetation:small).
    - Plusieurs [voitures](car) d'occasion [brûlent](fire) sur le parc d'un concessionnaire, près du hall d'exposition.
- intent: C04.01.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], attack: "no", style: mixed}
  examples: |
    - Une [voiture](car) est en [feu](fire) au deuxième sous-sol de notre parking, la [fumée](smoke) sort par la rampe.
- intent: C04.01.01
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - J'ai éteint un début de [feu](fire) dans le moteur de ma [voiture](car), ça [fume](smoke) encore un peu, vous pouvez venir vérifier ?
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A71 PK 180 sens nord](address), [VL](car) en [feu](fire) sur [BAU](place:motorway), occupants derrière glissière
    - [feu](fire) [utilitaire](car) barrière de péage [A10](place:motorway), voie 6, pas de collision
    - [VL](car) + caravane, [feu](fire) moteur, refuge [A75](place:motorway) montée, famille en sécurité
    - On partait en vacances, un voyant s'est allumé, et là notre Scénic [brûle](fire) sur la [bande d'arrêt d'urgence](place:motorway) de l'[A7](place:motorway).
    - Je viens de dépasser une [voiture](car) en [flammes](fire) sur l'[autoroute](place:motorway), les gens sont plus loin avec leurs gilets jaunes, elle a pas l'air accidentée.
    - Ma [camionnette](car) a pris [feu](fire) à l'entrée de l'aire, sur l'[A6](place:motorway), j'ai juste sauvé mon téléphone.
    - Un coupé s'est [embrasé](fire) spontanément sur l'[autoroute A16](address), son conducteur est [indemne](injured:no).
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) cabine [PL](truck) parking routier [RN](address), chauffeur sorti, chargement meubles
    - BOM en [feu](fire), déchets [enflammés](fire) dans la benne, équipage [indemne](injured:no)
    - Les freins de ma remorque ont chauffé dans la descente et les pneus flambent, je suis en [semi](truck) sur la départementale, je transporte de l'eau minérale.
    - Un gros [camion](truck) plein de paille [brûle](fire) à l'entrée du village, le chauffeur essaie de dételer.
    - Un porteur frigorifique a pris [feu](fire) lors d'une livraison en ville.
- intent: C04.01.02
  metadata: {departure: "3140", vital: false, signs: [], facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) citerne carburant, plaque 30/1202, [tracteur](machinery) [embrasé](fire), [RD](address), pas d'AVP
    - Le [camion](truck) qui livre le [propane](gas) a le moteur en [feu](fire) devant la ferme, la cuve est pleine !
    - Un [semi-remorque](truck) chargé de fûts de solvants est en [flammes](fire) [sur un parking](place:street) de la zone.
- intent: C04.01.02
  metadata: {departure: "3140", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Y a un [poids lourd](truck) qui [brûle](fire) sur la nationale avec des [plaques orange](dangerous_goods) et un logo [flamme](fire), le chauffeur nous crie de reculer.
- intent: C04.01.02
  metadata: {departure: "A220", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A20](place:motorway) [feu](fire) essieu SPL sur [BAU](place:motorway), fret textile, [non TMD](dangerous_goods:no)
    - Mon [camion](truck) [crame](fire) sur l'[autoroute](place:motorway), kilomètre 62, j'ai que des pommes de terre derrière, rien de dangereux.
    - Un porte-[voitures](car) est en train de flamber sur le côté de l'[A4](place:motorway), on voit plus rien avec la [fumée](smoke).
    - Une remorque bâchée de colis se consume sur une aire de l'[A1](place:motorway).
- intent: C04.01.02
  metadata: {departure: "A230", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A7](place:motorway) [PL](truck) [TMD](dangerous_goods) en [feu](fire), ONU 1230 méthanol, circulation coupée
    - Sur l'[autoroute](place:motorway) y a un [camion d'essence](dangerous_goods,truck) dont la cabine [brûle](fire), [il a rien](injured:no) percuté, il s'est juste arrêté, ça [va gagner](spreading) la citerne.
    - Je transporte des [produits chimiques](dangerous_goods), classe 8, et ma remorque a pris [feu](fire) sur l'[A36](place:motorway), je me suis éloigné avec les papiers.
- intent: C04.01.02
  metadata: {departure: "A230", vital: false, signs: [], facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) roues AR citerne [gaz](gas), aire [A31](place:motorway), chauffeur ADR a évacué le parking
    - Un [poids lourd](truck) d'aérosols classés dangereux [brûle](fire) sur l'[autoroute A26](address).
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) moteur [bus](bus) ligne 7, passagers descendus, arrêt Hôtel de Ville
    - [car scolaire](bus) en [feu](fire) [RD](address), 35 élèves évacués, [aucun blessé](injured:no)
    - [bus](bus) GNV [embrasé](fire) au terminus, réservoirs en toiture
    - L'arrière de mon [bus](bus) est en [flammes](fire), j'ai ouvert les portes et fait descendre tout le monde.
    - Y a un [autocar](bus) qui [crame](fire) [sur le parking](place:street) du château, les touristes sont en visite, il est vide.
    - Des gars cagoulés ont fait descendre le chauffeur et ils ont [incendié](fire) le [bus](bus), il [flambe](fire) au milieu de l'avenue.
    - ça fumait sous les sièges du fond et maintenant la navette électrique est toute en [feu](fire), on est [sur le trottoir](place:street)
    - Trois [autobus](bus) stationnés en extérieur sont la proie des [flammes](fire) au dépôt.
- intent: C04.01.03
  metadata: {departure: "3130", vital: true, attack: "no", style: mixed}
  examples: |
    - Le [bus](bus) [brûle](fire) et les portes s'ouvrent pas, on est enfermés dedans, on essaie de casser les vitres !
- intent: C04.01.03
  metadata: {departure: "A220", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A9](place:motorway) [autocar](bus) en [feu](fire) [BAU](place:motorway), 50 pax derrière glissière, pas de choc
    - Notre car a pris [feu](fire) dans la soute sur l'[autoroute](place:motorway), on est tous dans le talus, [personne n'a rien](injured:no).
    - Un [car de tourisme](bus) s'[embrase](fire) à la barrière de péage de l'[A43](place:motorway).
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [scooter](two_wheeler) [isolé](spreading:no) sur esplanade, pas de propag
    - [moto](two_wheeler) en [feu](fire) bord de route, pilote [indemne](injured:no), pas de chute
    - Y a un scoot qui [crame](fire) au milieu du terrain de foot, des gamins l'ont abandonné là.
    - La batterie de mon [vélo](two_wheeler) électrique s'est [enflammée](fire), je l'ai jeté au milieu de la place, il [brûle](fire) encore.
    - Ma [moto](two_wheeler) a pris [feu](fire) au démarrage, de l'essence a coulé sur le pot, elle est toute seule [sur le parking](place:street).
    - Une [trottinette](two_wheeler) en libre-service se consume [sur un quai](place:street) dégagé.
    - c'est une [mobylette](two_wheeler), enfin ce qu'il en reste, elle [flambe](fire) dans le chemin derrière le cimetière
- intent: C04.01.04
  metadata: {departure: "3120", vital: false, signs: [], facts: ["spreading"], attack: "no", style: mixed}
  examples: |
    - 4 [deux-roues](two_wheeler) en [feu](fire) sur stationnement, [flammes](fire) lèchent la devanture
    - Un [scooter](two_wheeler) [brûle](fire) contre la porte de notre [immeuble](building:block), ça noircit déjà le mur.
    - Une grosse [moto](two_wheeler) est en [flammes](fire) entre deux [voitures](car) garées, ça va se communiquer.
    - Des cyclomoteurs de livraison [brûlent](fire) sous l'auvent d'une pizzeria.
- intent: C04.01.04
  metadata: {departure: "A210", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Ma bécane s'est mise à brûler sur l'[autoroute](place:motorway), j'ai pu m'arrêter sur la bande d'urgence, je suis pas tombé.
- intent: C04.01.05
  metadata: {departure: "3910", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) motrice TER arrêté pleine voie, 60 voyageurs évacués sur ballast
    - rame métro, [feu](fire) sous caisse en station, courant traction coupé
    - TGV [feu](fire) [voiture](car)-bar, immobilisé [en gare](place:public_building,building:public), évac en cours
    - Je suis contrôleur, les toilettes de la [voiture](car) 5 sont en [feu](fire), on a arrêté [le train](train) et on déplace les passagers.
    - Y a des [flammes](fire) sur le toit du tramway, là où ça touche le fil, les gens sont sortis.
    - Je vois passer la micheline avec le dessous qui [flambe](fire), elle vient de s'arrêter après le pont, y a du monde dedans.
    - Une banquette a pris [feu](fire) [dans le train](place:public_building,train) de nuit, ça [se propage](spreading) au compartiment, on a tiré le signal.
    - La [locomotive](train) d'un Intercités s'est [embrasée](fire) à quai.
    - Une rame de banlieue vide [brûle](fire) sur une voie de garage.
    - le petit train à vapeur des touristes a un wagon en bois qui a pris [feu](fire), tout le monde est descendu dans le pré
- intent: C04.01.05
  metadata: {departure: "3910", vital: true, attack: "no", style: mixed}
  examples: |
    - Notre wagon de RER [brûle](fire), on est dans le tunnel, les portes sont bloquées, on étouffe !
- intent: C04.01.06
  metadata: {departure: "3910", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) loco diesel fret, [conducteur sorti](trapped:no), wagons vides
    - wagon de bois en [feu](fire) au triage, pas de MD dans la rame
    - [Un train](train) de marchandises est arrêté derrière [chez nous](fire_elsewhere:no,place:home) avec un wagon qui [flambe](fire), on dirait du papier en rouleaux.
    - Je conduis un convoi de céréales, j'ai un essieu qui a chauffé et ça [brûle](fire) sous le douzième wagon.
    - Y a un conteneur en [feu](fire) [sur un train](place:public_building,train) de fret, il est stoppé juste avant le passage à niveau.
    - Un wagon de charbon se consume sur l'embranchement du port.
- intent: C04.01.06
  metadata: {departure: "3920", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [wagon-citerne](dangerous_goods) en [feu](fire), plaque 33/1170 éthanol, [gare](building:public) de triage
    - Ici le poste d'aiguillage, on a des [flammes](fire) sur un wagon de [produits chimiques](dangerous_goods), la rame en compte dix-huit.
- intent: C04.01.06
  metadata: {departure: "3920", vital: false, signs: [], facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) de bogie sous citerne GPL, train fret RID, caténaire non coupée
    - Y a un wagon rond avec une bande orange qui [brûle](fire) sur les voies, c'est marqué [gaz](gas) inflammable dessus.
    - [Le train](train) de pétrole qui sort de la [raffinerie](building:industrial) a une citerne en [feu](fire), il a pas déraillé, il est à l'arrêt.
    - [Incendie](fire) sur un convoi ferroviaire de nitrate d'ammonium.
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) vedette de plaisance ponton C, risque propag bateaux voisins
    - ferry à quai, [feu](fire) pont garage, débarquement pax en cours
    - Y a un yacht qui [flambe](fire) dans la marina, les amarres vont lâcher.
    - Le moteur de notre bateau a pris [feu](fire) au milieu du lac, on est quatre, on a mis les gilets.
    - Je suis serveur sur le bateau-mouche, la cuisine [brûle](fire), le capitaine essaie d'accoster avec les clients.
    - Le réchaud a [enflammé](fire) les rideaux de la pénichette qu'on a louée, on a sauté sur la berge.
    - ça [fume](smoke) noir sur la navette qui fait la traversée, on voit des [flammes](fire) à l'arrière, les passagers sont tous à l'avant
    - Un [incendie](fire) s'est déclaré dans une cabine d'un paquebot en escale.
    - Catamaran de promenade en [flammes](fire) dans le vieux port, personne à bord.
- intent: C04.01.07
  metadata: {departure: "3950", vital: true, attack: "no", style: mixed}
  examples: |
    - voilier en [feu](fire) au mouillage, 1 pers piégée en cabine
    - Mon mari faisait le plein du hors-bord et tout le bateau s'est [enflammé](fire), il a les jambes et le ventre brûlés, c'est très profond.
- intent: C04.01.08
  metadata: {departure: "3950", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) machine chalutier à quai, équipage débarqué
    - cargo [feu](fire) de cale n°2, ferraille, terminal vrac
    - automoteur fret en [feu](fire) à l'écluse, [logement](building:flat) marinier touché
    - Un bateau de pêche [brûle](fire) devant la criée, les filets et la passerelle sont en [flammes](fire).
    - Y a une péniche de marchandises qui descend le fleuve avec l'arrière en [feu](fire), le marinier fait de grands gestes.
    - Ma barge ostréicole a pris [feu](fire) au ponton, c'est parti de la batterie, y a cent litres de gasoil dedans.
    - Le chargement de copeaux [flambe](fire) sur la barge amarrée au port fluvial, personne dessus.
    - La capitainerie signale des [flammes](fire) sur le pont d'un pétrolier à l'appontement.
    - Un thonier en réparation s'[embrase](fire) dans le bassin.
    - le remorqueur qui pousse les barges de sable il a le [feu](fire) à la cheminée et à la cabine, il est contre le quai
- intent: C04.01.08
  metadata: {departure: "3950", vital: true, attack: "no", style: mixed}
  examples: |
    - Je suis docker, ça [brûle](fire) sur le porte-conteneurs, deux marins sont bloqués en salle des machines.
- intent: C04.01.09
  metadata: {departure: "3930", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - petit bimoteur de fret, [feu](fire) moteur à la mise en route, pilote [indemne](injured:no)
    - Le [petit avion](large_aircraft:no) qui livre les colis sur l'île est en train de brûler au bout du parking de l'aérodrome.
    - Notre hélico de levage a pris [feu](fire) au sol, à côté des charges, le pilote est descendu à temps.
    - Un [monomoteur](large_aircraft:no) chargé de sacs de courrier [brûle](fire) devant l'aérogare, sans occupant.
- intent: C04.01.09
  metadata: {departure: "3940", vital: false, signs: [], facts: ["large_aircraft"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) soute B777 cargo au parking fret, équipage sorti
    - On chargeait l'avion de FedEx et une palette de batteries a pris [feu](fire) à l'intérieur, tout le pont est [enfumé](smoke).
    - Le gros avion de marchandises [garé](building:public) devant le hangar [a le train](place:public_building) d'atterrissage qui [flambe](fire), il s'est pas écrasé, il était à l'arrêt.
- intent: C04.01.09
  metadata: {departure: "3940", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [gros porteur](large_aircraft) tout cargo, réacteur 2 en [feu](fire) au roulage, renfort SSLIA
    - Un [Boeing](large_aircraft) postal s'est [enflammé](fire) pendant son avitaillement.
- intent: C04.01.09
  metadata: {departure: "3940", vital: true, attack: "no", style: mixed}
  examples: |
    - L'[Airbus](large_aircraft) de fret [brûle](fire) sur le tarmac et un manutentionnaire est coincé dans la soute.
- intent: C04.01.10
  metadata: {departure: "3930", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) Cessna devant pompe aéroclub, pilote + élève sortis
    - hélico privé en [feu](fire) sur hélisurface, rotor arrêté, personne à bord
    - Mon [petit avion](large_aircraft:no) a pris [feu](fire) quand j'ai démarré, un retour au carbu, il [brûle](fire) sur l'herbe devant le club.
    - Y a un coucou à quatre places qui [flambe](fire) à l'aérodrome, il est pas tombé, il était [garé](building:public).
    - L'avion des baptêmes s'est posé avec de la [fumée](smoke) et maintenant l'aile est en [feu](fire), les trois passagers ont couru.
    - Un appareil de tourisme est détruit par les [flammes](fire) sur son aire de stationnement.
- intent: C04.01.10
  metadata: {departure: "3940", vital: false, signs: [], facts: ["large_aircraft"], attack: "no", style: mixed}
  examples: |
    - [A330](place:motorway) [feu](fire) APU en porte, 250 pax à bord, débarquement d'urgence
    - Je suis dans la salle d'embarquement, l'avion pour Lisbonne a un réacteur en [flammes](fire) et les passagers sont déjà dedans.
    - Un moyen-courrier prend [feu](fire) au point d'arrêt avant son décollage avec 170 voyageurs.
- intent: C04.01.10
  metadata: {departure: "3940", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [avion de ligne](large_aircraft) posé avec [feu](fire) cabine, évac toboggans sur taxiway
- intent: C04.01.10
  metadata: {departure: "3940", vital: true, attack: "no", style: mixed}
  examples: |
    - On a atterri normalement mais l'arrière du [Boeing](large_aircraft) [brûle](fire), la porte s'ouvre pas, on est bloqués dans la [fumée](smoke).
- intent: C04.01.11
  metadata: {departure: "3930", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Rafale en [feu](fire) au parking BA, non armé, renfort demandé par ESIS
    - hélico Caïman [feu](fire) turbine au sol, équipage évacué, terrain de manœuvre
    - Un [hélicoptère](large_aircraft:no) de l'armée s'est posé dans mon [champ](vegetation:brush) et il s'est mis à brûler, les militaires sont [tous sortis](trapped:no).
    - Ici la base aérienne, on a un Mirage qui [flambe](fire) devant son abri, avec des munitions sous les ailes.
    - Un avion-[école](building:public) de l'armée de l'air s'[embrase](fire) lors d'un essai moteur.
- intent: C04.01.11
  metadata: {departure: "3930", vital: true, attack: "no", style: mixed}
  examples: |
    - L'avion de chasse a pris [feu](fire) en bout de piste avant de décoller, la verrière s'ouvre pas, le pilote est dedans.
- intent: C04.01.11
  metadata: {departure: "3940", vital: false, signs: [], facts: ["large_aircraft"], attack: "no", style: mixed}
  examples: |
    - C-130 [feu](fire) de freins [propagé](spreading) à l'aile, 40 militaires débarqués
    - Le gros avion de transport militaire est en [flammes](fire) sur le tarmac, je le vois depuis la route qui longe la base.
    - Un ravitailleur militaire plein de kérosène [brûle](fire) sur son aire.
    - On a le [feu](fire) à bord d'un Atlantique de la Marine, le gros avion de patrouille, il est devant le hangar, nos moyens suffisent pas.
- intent: C04.02.00
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) niv -3 parking public souterrain, désenfumage en route, origine inconnue
- intent: C04.02.00
  metadata: {departure: "3350", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - buvette du stade en [feu](fire), [local isolé](building:outbuilding,spreading:no), fermé
    - Une [cabane](building:outbuilding) de chasse inoccupée est détruite par le [feu](fire) en bordure d'étang.
- intent: C04.02.00
  metadata: {departure: "3350", vital: false, signs: [], facts: ["building:outbuilding"], attack: "no", style: mixed}
  examples: |
    - Les toilettes publiques du parc sont en train de brûler, c'est un petit bâtiment tout seul, y a personne.
    - Y a un Algeco qui [flambe](fire) au milieu du terrain vague, [rien autour](spreading:no).
- intent: C04.02.00
  metadata: {departure: "3360", vital: false, signs: [], facts: ["seat:electrical"], attack: "no", style: mixed}
  examples: |
    - néon a pris [feu](fire) dans boutique, éteint à l'extincteur, odeur persistante, reco
- intent: C04.02.00
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - À la cantine l'[armoire électrique](seat:electrical) a [fumé](smoke) et noirci, on a coupé le courant, y a [plus de flamme](fire:no) mais on préfère que vous veniez.
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) cuisine [restaurant](building:public), hotte [embrasée](fire), clients évacués
    - [feu](fire) réserve [supermarché](building:public), [ERP](place:public_building,building:public) type M, évac en cours, sprinklers déclenchés
    - [école](building:public) primaire, [feu](fire) salle de classe, élèves regroupés dans la cour
    - [gymnase](building:public) municipal, tapis de saut en [flammes](fire), vide de public
    - fournil [boulangerie](building:public) en [feu](fire), [commerce](building:public) [RDC](floor), personnel sorti
    - Y a le [feu](fire) [dans le magasin](place:public_building,building:public) de chaussures de la galerie marchande, les vigiles font sortir tout le monde.
    - Le clocher de l'[église](building:public) [brûle](fire) ! On voit les [flammes](fire) entre les ardoises, y a pas de messe à cette heure-ci.
    - On fêtait un anniversaire [à la salle des fêtes](place:public_building,building:public) et les décorations du plafond se sont [enflammées](fire), tout le monde court dehors.
    - c'est le [collège](building:public), les toilettes [du premier](floor) [brûlent](fire), un élève a dû allumer le papier, ça a pris au faux plafond
    - Un kiosque du hall de la [gare](building:public) s'est [embrasé](fire), les voyageurs sont évacués.
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], facts: ["building:public"], attack: "no", style: mixed}
  examples: |
    - Je suis la directrice de la crèche, ça a pris dans la buanderie, on a sorti les vingt petits, ils sont tous là.
    - Le kebab en bas de la rue est en train de cramer, le rideau de fer est baissé et ça sort par-dessous.
    - Dans [mon salon](fire_elsewhere:no) de coiffure l'arrière-boutique a pris [feu](fire), j'ai mis les clientes [sur le trottoir](place:street) avec leurs bigoudis.
    - Je vois des [flammes](fire) à travers la vitrine de la pharmacie, c'est fermé, il est trois heures du matin.
    - Une machine [flambe](fire) dans la laverie automatique et ça attaque le mur, y avait un monsieur, il est sorti.
    - La médiathèque est touchée par un [incendie](fire) parti de sa toiture.
    - [Flammes](fire) dans les coulisses du théâtre municipal pendant une répétition.
- intent: C04.02.00
  metadata: {departure: "3410", vital: true, attack: "no", style: mixed}
  examples: |
    - [discothèque](building:public) en [feu](fire), issue bloquée, pers. encore à l'intérieur
    - [Au cinéma](place:public_building,building:public), la salle 3 est en [feu](fire), y a une ouvreuse enfermée dans la cabine qui peut pas sortir.
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) chambre [hôtel](building:hotel) 2e ét., 45 clients, évac par veilleur
    - [foyer de travailleurs](building:hotel), [feu](fire) cuisine commune, 80 résidents, nuit
    - [gîte](building:hotel) de groupe en [feu](fire), 25 couchages, comptage en cours
    - Au [centre d'hébergement](building:hotel) d'urgence un matelas a pris [feu](fire) et toute la chambrée [flambe](fire), les gars sont dans la cour.
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], facts: ["building:hotel"], attack: "no", style: mixed}
  examples: |
    - Je suis réceptionniste à l'Ibis, la lingerie [brûle](fire) et la [fumée](smoke) envahit les couloirs, je réveille les clients.
    - Ça [brûle](fire) dans le bâtiment de la colonie de vacances, les animateurs ont sorti les enfants en pyjama.
    - Je garde le refuge, le toit a pris autour du poêle, j'ai trente randonneurs qui dormaient, ils sont dehors.
    - La pension de famille à côté de [chez moi](fire_elsewhere:no) a des [flammes](fire) au dernier étage, y a des touristes qui descendent avec leurs valises.
    - Un [incendie](fire) s'est déclaré en pleine nuit dans le spa d'un palace complet.
- intent: C04.02.00
  metadata: {departure: "3430", vital: true, attack: "no", style: mixed}
  examples: |
    - [auberge](building:hotel) de jeunesse, [feu](fire) dortoir, 3 jeunes bloqués à l'étage
    - On est [dans la chambre](place:home) 312, l'[hôtel](building:hotel) est en [feu](fire), le couloir est tout noir, on peut pas sortir !
    - [Hôtel](building:hotel) meublé en [flammes](fire), des clients appellent au secours depuis les étages.
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [EHPAD](building:care) [feu](fire) chambre aile B, transfert horizontal en cours, 72 résidents
    - [internat](building:care) lycée, [feu](fire) dortoir garçons, appel CPE, élèves au point de rassemblement
    - [clinique](building:care), [feu](fire) confirmé local stérilisation par SSIAP, blocs en activité
    - Ça [flambe](fire) dans les cuisines de l'[hôpital](building:care), la [fumée](smoke) monte vers la maternité.
    - je suis pensionnaire, y a le [feu](fire) à l'étage des chambres de l'[internat](building:care), le surveillant m'a dit de vous appeler
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], facts: ["building:care"], attack: "no", style: mixed}
  examples: |
    - Je suis aide-soignante de nuit [à la maison](place:home) de retraite, y a le [feu](fire) [dans le salon](place:home), on n'est que deux pour soixante personnes.
    - Je rends visite à mon père aux Tilleuls, chez les personnes âgées, et y a des [flammes](fire) qui sortent de la blanchisserie.
    - Ici le foyer médicalisé pour handicapés, un fauteuil électrique a pris [feu](fire) en charge et la pièce [brûle](fire), on déplace les résidents.
    - La toiture d'un centre de rééducation [brûle](fire) ; quatre-vingts patients sont à mettre à l'abri.
- intent: C04.02.00
  metadata: {departure: "3440", vital: true, facts: ["building:care"], attack: "no", style: mixed}
  examples: |
    - CH [feu](fire) service gériatrie, 2 patients alités non évacuables dans la zone
    - Un patient a mis le [feu](fire) à son lit en psychiatrie, il est barricadé [dans la chambre](place:home) avec les [flammes](fire).
    - [Incendie](fire) dans une unité Alzheimer, une résidente est [grièvement brûlée](severe_burn).
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu de cheminée](seat:chimney,fire), ronflement conduit, [pas de propagation](spreading:no)
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], facts: ["seat:chimney"], attack: "no", style: mixed}
  examples: |
    - flammèches en sortie de [souche](vegetation:small), insert, maison indiv, ramonage ancien
    - tubage poêle à bois rougi, bistre [enflammé](fire), combles RAS
    - [feu](fire) conduit chem. fermette, foyer vidé par requérant
    - [Ma cheminée](fire_elsewhere:no) fait un bruit de réacteur et dehors y a des étincelles qui sortent par le haut.
    - Le voisin a des [flammes](fire) d'un mètre au-dessus de son mitron, le toit n'a rien, il est même pas au courant.
    - On a fait une flambée pour le réveillon et des bouts de suie en [feu](fire) retombent dans l'âtre, ça gronde dans le mur.
    - Le tuyau de ma cuisinière à bois est tout rouge et ça ronfle, j'ai [quatre-vingt-six ans](age), je sais pas quoi faire.
    - Je crois que c'est le goudron dans le conduit qui a pris, y a [pas le feu](fire:no) dans la pièce, juste une [fumée](smoke) jaune épaisse sur le toit.
    - J'ai [brûlé](fire) les papiers cadeaux dans l'insert et ça s'est emballé là-haut, le boisseau craque.
    - Des suies se sont [enflammées](fire) dans le conduit d'une [maison](building:house) de village.
    - Une retraitée signale que son poêle crache des [flammes](fire) par la sortie de toit.
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [pavillon](building:house) R+1, [flammes](fire) en toiture, [occupants dehors](trapped:no)
    - [feu](fire) de cuisine MI, friteuse, [propagation](spreading) hotte + meubles, [0 vict](victims,injured:no)
    - départ de [feu](fire) chambre [villa](building:house) [plain-pied](floor), matelas, famille évacuée
    - [feu](fire) de combles habitation indiv suite foudre, élec coupée
    - [fumée](smoke) noire sous tuiles résidence secondaire fermée, lueurs visibles
    - conduit de poêle [propagé](spreading) à la charpente, longère, tt le monde sorti
    - [Ma maison](fire_elsewhere:no,building:house) [brûle](fire) ! On est tous [dans le jardin](place:home), même le chien, mais ça sort par les fenêtres du salon !
    - J'ai laissé l'huile sur le [gaz](gas) pour aller ouvrir au facteur, et maintenant toute la cuisine du [pavillon](building:house) [flambe](fire).
    - Le sapin de Noël a pris d'un coup avec la guirlande, ça a gagné les rideaux, [on est sortis](trapped:no) [de la maison](place:home,building:house) en chaussettes.
    - Je passe en [voiture](car) et je vois un [chalet](building:house) avec le toit qui [crame](fire), je sais pas si c'est habité.
    - C'est parti de la cheminée mais là c'est plus le conduit, c'est le plancher du grenier et les poutres qui [brûlent](fire).
    - euh voilà le barbecue a mis le [feu](fire) à la terrasse en bois et ça monte sur le bardage de [chez nous](fire_elsewhere:no,place:home), le tuyau d'arrosage suffit pas
    - Y a des [flammes](fire) sous les panneaux solaires de la [villa](building:house) d'en face, les propriétaires sont en vacances au Portugal.
    - Le sèche-linge s'est [enflammé](fire) dans le cellier, la [maison](building:house) est remplie de [fumée](smoke) noire, [personne n'est blessé](injured:no).
    - Notre mobil-home est en train de partir en [fumée](smoke), c'est là qu'on vit à l'année, on a juste eu le temps de sortir.
    - Allô, y a le [feu](fire) à la baraque au bout de l'impasse, celle au toit de [chaume](vegetation:brush), ça éclaire tout le hameau.
    - Maman est pas là et y a du [feu](fire) [dans le canapé](place:home), j'ai pris mon petit frère et on est allés devant le portail [de la maison](place:home,building:house).
    - Je rentre des courses, j'ouvre la porte de mon [pavillon](building:house) et c'est tout noir dedans, ça crépite au fond, j'ai refermé.
    - Le [feu](fire) du garage est passé [dans la maison](place:home,building:house), les chambres au-dessus sont prises, on est tous [chez la voisine](place:home,fire_elsewhere).
    - Une demeure ancienne est la proie des [flammes](fire) ; ses propriétaires sont sains et saufs.
    - La gendarmerie signale l'embrasement d'une [maison](building:house) de bourg inoccupée.
    - Un couvreur a [enflammé](fire) l'isolant d'une habitation avec son chalumeau, la toiture se consume.
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, attack: "no", style: mixed}
  examples: |
    - [maison](building:house) [embrasée](fire), 1 PA manquante à l'étage, lieu-dit [isolé](spreading:no)
    - [feu](fire) [maison](building:house) mitoyenne, [H 55a](age) sorti [brûlé](fire) bras + visage, gravement atteint
    - [Chez les voisins](fire_elsewhere) c'est tout en [flammes](fire), la petite dame est encore dedans, ses volets sont fermés, je l'entends appeler.
    - On est bloqués en haut avec les enfants, l'escalier [de la maison](place:home,building:house) est en [feu](fire), on peut plus descendre !
    - Papa s'est endormi avec sa cigarette, son lit a pris [feu](fire), je l'ai tiré dehors devant la maison mais il ne se réveille pas.
    - [Pavillon](building:house) en [feu](fire) dans un lotissement, deux enfants seraient restés à l'intérieur.
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu de caves](seat:cellar,fire) [immeuble](building:block), [fumée](smoke) par soupiraux, [pas de vict](injured:no) connue
    - box en [feu](fire) [parking souterrain](seat:cellar) résidence niv -2, visibilité nulle
    - Le congélateur a pris [feu au sous-sol](seat:cellar,fire), j'ai fermé la porte de l'escalier, on attend dehors.
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], attack: "no", style: mixed}
  examples: |
    - garage accolé [pavillon](building:house) en [feu](fire), [VL](car) + bouteille de [gaz](gas) à l'intérieur
    - [feu](fire) ss-sol [maison](building:house), chaufferie fioul, [occupants sortis](trapped:no)
    - Y a une grosse [fumée](smoke) qui remonte des caves, ça sent le plastique, et on voit rouge au fond du couloir.
    - Mon mari meulait dans le garage et les étincelles ont mis le [feu](fire) aux bidons, ça [flambe](fire), la [maison](building:house) est juste derrière la cloison.
    - Des jeunes ont fait brûler des matelas dans les caves du numéro 8, ça sort par les grilles d'aération.
    - Ça [crame](fire) dans le garage de mon voisin, la porte est toute gondolée par la chaleur, il charge son [vélo](two_wheeler) dedans d'habitude.
    - Ma réserve de granulés [brûle](fire) en bas, à côté de la chaudière, sous la [maison](building:house), je peux plus approcher.
    - on a mis les cendres dans un carton à la cave hier soir et là y a des [flammes](fire), c'est bête hein
    - Un [feu](fire) couve dans le sous-sol d'une copropriété, au niveau des celliers.
    - Le garage attenant d'un particulier est détruit par les [flammes](fire), le [logement](building:flat) n'est pas encore atteint.
- intent: C04.02.01
  metadata: {departure: "3330", vital: true, attack: "no", style: mixed}
  examples: |
    - [feu de cave](seat:cellar,fire), propriétaire descendu avec extincteur, pas remonté, ne répond plus
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [appt](building:flat) R+4, [flammes](fire) en façade, locataire sur le palier
    - [studio](building:flat) [RDC](floor), [feu](fire) de plaque de cuisson non maîtrisé, porte refermée
    - [fumée](smoke) épaisse sous porte palière + DAAF, porte chaude, T2 [au 2e](floor), occupant absent
    - Y a le [feu](fire) [chez moi](fire_elsewhere:no,place:home), [au troisième](floor) gauche, une bougie est tombée sur le lit, j'ai claqué la porte et je suis descendue.
    - En face, [au huitième](floor), je vois une fenêtre tout orange, les vitres viennent de tomber, c'est un seul [logement](building:flat) pour l'instant.
    - j'ai jeté de l'eau sur la poêle en [feu](fire), fallait [pas, y a des flammes](fire:no) jusqu'au plafond de mon [studio](building:flat)
    - La télé s'est mise à brûler toute seule dans l'[appartement](building:flat) de ma mère, je l'ai emmenée chez la gardienne, elle tousse un peu.
    - Le gardien rapporte des [flammes](fire) dans un [logement](building:flat) vacant [du deuxième](floor) étage.
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], facts: ["building:flat"], attack: "no", style: mixed}
  examples: |
    - batterie trott en [feu](fire) dans séjour, [F3](age) HLM, évacués
    - [feu](fire) de balcon 5e, mobilier + store, gagne le salon
    - [Mon four](fire_elsewhere:no) a pris [feu](fire) et ça a attaqué les placards, j'habite en résidence [au premier](floor), j'ai pas d'extincteur.
    - On est en coloc, la multiprise a [cramé](fire) et maintenant c'est le bureau et les rideaux qui flambent, on est tous [dans la rue](place:street).
    - Quelqu'un a jeté un mégot et ma loggia est en [flammes](fire), ça commence à rentrer par la porte-fenêtre.
    - Non y a [pas eu d'explosion](explosion:no), c'est le radiateur d'appoint qui a [enflammé](fire) le linge, tout le deux-pièces est [enfumé](smoke) et ça [brûle](fire) encore.
    - Madame, vite, [feu](fire) [dans ma cuisine](place:home,fire_elsewhere:no), bâtiment C, étage sept, moi sortie avec [bébé](infant).
    - Un sinistre s'est déclaré dans un duplex au dernier niveau d'une résidence, sans extension aux communs.
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, attack: "no", style: mixed}
  examples: |
    - [feu](fire) de [logement](building:flat) 6e ét., femme + enft réfugiés au balcon, ne peuvent sortir
    - Je suis enfermé [dans ma salle de bain](place:home), le couloir [de mon appart](place:home,fire_elsewhere:no,building:flat) [brûle](fire), je suis [au quatrième](floor), j'[arrive plus à respirer](breathing_distress).
    - [Appartement](building:flat) en [flammes](fire) : un homme est piégé à sa fenêtre [au cinquième](floor).
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, facts: ["building:flat"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) chambre de bonne sous combles, occupant inco sorti par voisin
    - Ça [brûle](fire) [chez le voisin](place:home,fire_elsewhere) du dessus, il est en fauteuil, il peut pas sortir, il tape sur le sol.
    - Ma voisine de palier est sortie de son logement en [feu](fire) avec la chemise de nuit qui brûlait, sa peau part en lambeaux.
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [abri de jardin](building:outbuilding) 10 m², à 20 m de l'habitation, [pas de risque](spreading:no) propag
    - [cabanon](building:outbuilding) en [feu](fire) fond de parcelle, tondeuse dedans, [isolé](spreading:no)
    - La [cabane](building:outbuilding) à outils [brûle au](burn,fire) fond du jardin, elle est loin [de la maison](place:home), y a [personne dedans](trapped:no).
    - Mon bûcher, enfin la [remise](building:outbuilding) où je range le bois, est en train de flamber, ça touche rien d'autre.
- intent: C04.02.01
  metadata: {departure: "3350", vital: false, signs: [], facts: ["building:outbuilding"], attack: "no", style: mixed}
  examples: |
    - dépendance non attenante [embrasée](fire) chez particulier, [0 victime](victims,injured:no)
    - C'est le local de la piscine qui a pris [feu](fire) [chez nous](fire_elsewhere:no,place:home), une petite construction toute seule au milieu de la pelouse.
    - Le sauna en bois qu'on a monté derrière [chez nous](fire_elsewhere:no,place:home) s'est [enflammé](fire), il est à l'écart heureusement.
    - Un appentis [isolé](spreading:no) se consume dans la cour d'un particulier.
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [tableau élec](seat:electrical) a [flambé](fire) dans [pavillon](building:house), éteint, disjoncté, demande contrôle
- intent: C04.02.01
  metadata: {departure: "3360", vital: false, signs: [], facts: ["seat:electrical"], attack: "no", style: mixed}
  examples: |
    - prise fondue avec petite [flamme](fire) chambre, plus de [feu](fire), mur tiède, reco
    - Mon compteur a fait des [flammes](fire) dans l'entrée, ça s'est arrêté quand j'ai coupé, mais ça [fume](smoke) encore un peu.
    - Le convecteur [de la salle de bain](place:home) a commencé à brûler, je l'ai étouffé, le plastique a coulé et ça grésille derrière.
    - Y a de la [fumée](smoke) qui sort du spot au plafond [de mon salon](place:home,fire_elsewhere:no) et le tour est tout noirci, je vois [pas de flamme](fire:no).
    - Un boîtier électrique a brièvement pris [feu](fire) sur le palier d'une résidence ; le syndic souhaite une vérification.
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], facts: ["building:block"], attack: "no", style: mixed}
  examples: |
    - feu toiture bât collectif ancien, 12 logts, évac en cours
    - [feu](fire) gaine technique tour 15 niveaux, [propagation](spreading) verticale
    - Ça a démarré [au deuxième](floor) et ça grimpe de balcon en balcon, y a déjà trois appartements qui flambent dans la barre.
    - Le toit de notre copropriété est en [flammes](fire) sur toute la longueur, on a sonné à toutes les portes, on est [sur le parking](place:street).
    - Je suis la concierge, y a le [feu](fire) dans la cage d'ascenseur et ça monte dans les étages, j'ai quarante locataires.
    - Le [feu](fire) du local à [vélos](two_wheeler) s'est [propagé](spreading) au hall et [au premier](floor), toute la résidence évacue.
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - poussettes en [feu](fire) hall [HLM](building:block), [fumées](smoke) dans tous les étages
    - Quelqu'un a allumé un canapé sur le palier, les [parties communes](building:block) sont noires de [fumée](smoke), les gens descendent.
    - Un violent [incendie](fire) ravage plusieurs niveaux d'un [immeuble](building:block) du centre historique.
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, attack: "no", style: mixed}
  examples: |
    - [feu](fire) [immeuble](building:block) R+8, cage d'esc impraticable, nbses pers aux fenêtres
    - Tout l'[immeuble](building:block) est en [feu](fire), les gens crient aux fenêtres, y en a qui veulent sauter, dépêchez-vous !
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, facts: ["building:block"], attack: "no", style: mixed}
  examples: |
    - façade ITE [embrasée](fire) sur 4 étages, résidents bloqués
    - L'escalier en bois [brûle](fire) du [rez-de-chaussée](floor) jusqu'en haut, on est coincés [au quatrième](floor) avec les voisins.
    - C'est le bloc d'à côté qui [crame](fire), le bâtiment entier, des familles sont montées sur le toit et peuvent plus redescendre.
    - Squat de trois étages [embrasé](fire), des occupants sont pris au piège dans les combles.
- intent: C04.02.01
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], attack: "no", style: mixed}
  examples: |
    - Ça sent très fort le [cramé](fire) dans toute [ma maison](fire_elsewhere:no,building:house) depuis une heure, j'ai fait le tour, je trouve pas d'où ça vient.
- intent: C04.02.01
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], attack: "no", style: mixed}
  examples: |
    - Y a un peu de [fumée](smoke) qui sort par la fenêtre entrouverte d'un [appartement en face](fire_elsewhere,building:flat), c'est peut-être [de la cuisine](place:home), je vois [pas de flammes](fire:no).
- intent: C04.02.01
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) de casserole éteint avant appel, [appt](building:flat), contrôle hotte demandé
    - J'ai réussi à éteindre le rideau qui brûlait [dans la chambre](place:home), mais j'aimerais que vous passiez voir si ça couve pas dans le mur.
    - Vous êtes venus hier pour l'[incendie](fire) [de notre maison](place:home,fire_elsewhere:no,building:house), et ce matin y a un filet de [fumée](smoke) qui ressort des décombres.
- intent: C04.02.02
  metadata: {departure: "3360", vital: false, signs: [], facts: ["seat:electrical"], attack: "no", style: mixed}
  examples: |
    - onduleur fumant dans bureau d'études, [flamme](fire) éteinte, courant coupé
    - Un ordinateur a commencé à cramer dans notre espace de coworking, on l'a éteint, la goulotte est fondue et encore chaude.
- intent: C04.02.02
  metadata: {departure: "3380", vital: true, attack: "no", style: mixed}
  examples: |
    - Tour de [bureaux](building:public) en [feu](fire) [au dix-huitième](floor) étage, des employés sont bloqués au-dessus.
- intent: C04.02.02
  metadata: {departure: "3410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [open space](place:work) 3e ét. [immeuble](building:block) tertiaire, 120 salariés évacués
    - salle serveurs siège social en [feu](fire), extinction [auto](car) inefficace
    - [feu](fire) local archives cabinet comptable, locaux vides
    - La photocopieuse a pris [feu](fire) dans nos [bureaux](building:public) et ça gagne les cloisons, on descend tous par l'escalier.
    - Y a des [flammes](fire) [au deuxième](floor) du bâtiment de la pépinière d'entreprises, c'est dimanche, normalement personne travaille.
    - Le micro-ondes de la salle de pause a mis le [feu](fire) au coin cuisine, on est un centre d'appels, le plateau est plein de [fumée](smoke).
    - Ça [brûle](fire) chez le notaire, dans l'étude, on voit les dossiers flamber par la fenêtre.
    - Je suis vigile [au parc](place:street) d'affaires, en faisant ma ronde j'ai trouvé le bureau de la direction en [feu](fire).
    - Un [incendie](fire) touche les services administratifs d'une banque, le personnel a quitté les lieux.
- intent: C04.02.02
  metadata: {departure: "3410", vital: true, attack: "no", style: mixed}
  examples: |
    - Je fais le ménage dans la tour de la compagnie d'assurances, l'étage [brûle](fire), je suis enfermée dans une salle de réunion.
- intent: C04.02.03
  metadata: {departure: "3350", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - La guérite à l'entrée de l'[usine](building:industrial) est en [feu](fire), c'est un petit local à part, loin des ateliers.
- intent: C04.02.03
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - TGBT [usine](building:industrial) a [fumé](smoke), début de [feu éteint](fire:no) au CO2, demande caméra thermique
    - Un chemin de câbles a [un peu brûlé au](small_burn,burn,fire) plafond de l'[entrepôt](building:industrial), c'est éteint, mais on voudrait être sûrs que ça reparte pas.
- intent: C04.02.03
  metadata: {departure: "3710", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [entrepôt](building:industrial) logistique 6000 m², cellule 2 [embrasée](fire), personnel évacué
    - menuiserie industrielle en [feu](fire), stock vernis, ZA nord
    - toiture bât de production en [flammes](fire), laiterie, POI déclenché
    - hangar stockage pneus totalement [embrasé](fire), gros panache, ZI
    - [feu](fire) carrosserie indus., cabine peinture + atelier, btles acétylène sur place
    - [entrepôt](building:industrial) frigo, [feu](fire) panneaux sandwich, [pas de vict](injured:no)
    - L'[usine](building:industrial) de cartons est en [feu](fire), y a des [flammes](fire) de vingt mètres au-dessus du toit, on voit ça de toute la ville.
    - Je suis cariste, ça a pris dans les racks au fond du dépôt, ça va super vite, on est [tous sortis](trapped:no) [sur le quai](place:street).
    - La [scierie](building:industrial) [brûle](fire), le grand bâtiment avec les machines, le patron est prévenu.
    - Je promène mon chien dans la zone et le hangar du transporteur [fume](smoke) de partout, les tôles sont rouges.
    - Ici le gardien de la filature, enfin l'ancienne, elle est désaffectée, tout le [premier étage](floor) [flambe](fire).
    - On a un [incendie](fire) dans l'atelier d'emballage de la biscuiterie, nos équipiers n'y arrivent pas avec les lances.
    - le garde-meubles derrière la rocade est en train de cramer, tous les box, y a une [fumée](smoke) noire pas possible
    - Ça [brûle](fire) à l'imprimerie, les rouleaux de papier ont pris et le toit commence à s'affaisser, l'équipe de nuit est dehors.
    - C'est mon atelier de chaudronnerie qui est en [flammes](fire), huit cents mètres carrés, [trente ans](age) de boulot, faites vite.
    - Le bâtiment du centre de tri postal a le [feu](fire) côté expéditions, rien n'a explosé, mais ça [s'étend](spreading).
    - Un [incendie](fire) ravage une conserverie ; soixante salariés ont été évacués.
    - Plateforme de e-[commerce](building:public) en [flammes](fire), le sinistre [menace le bâtiment](spreading) voisin.
- intent: C04.02.03
  metadata: {departure: "3710", vital: true, attack: "no", style: mixed}
  examples: |
    - [feu](fire) atelier [usine](building:industrial) plasturgie, 2 ouvriers bloqués en mezzanine
    - Y a le [feu](fire) à la fonderie, dans le hall, et le chef d'équipe est resté dedans, on n'arrive pas à le rejoindre.
    - [Feu](fire) dans un abattoir industriel, un agent de maintenance est sévèrement [brûlé](fire).
- intent: C04.02.03
  metadata: {departure: "3730", vital: false, signs: [], facts: ["seat:machine"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) presse à injecter dans atelier, limité à la machine, bât [enfumé](smoke)
    - Le compresseur [brûle](fire) dans le local technique de l'[usine](building:industrial), ça n'a pas encore touché les murs.
    - On a un four de séchage qui a pris [feu](fire) dans le hall de fabrication, on a coupé l'énergie, ça [flambe](fire) toujours dedans.
    - Une découpeuse laser s'est [enflammée](fire) à l'intérieur d'un atelier de tôlerie.
- intent: C04.02.03
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) bât stockage produits phyto, site Seveso, [fumées](smoke) toxiques
    - L'atelier de traitement de surface [brûle](fire), dedans on a des bains d'[acide](dangerous_goods) et de cyanure, faut pas y aller sans protection.
    - Y a le [feu](fire) dans le bâtiment où l'[usine](building:industrial) range ses solvants, la [fumée](smoke) est orange et ça prend à la gorge.
    - Un laboratoire industriel abritant des sources radioactives est touché par un [incendie](fire).
- intent: C04.02.03
  metadata: {departure: "3740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [entrepôt](building:industrial) batteries [lithium](seat:special) en [feu](fire), emballement thermique, projections
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) poste [transfo](seat:transformer) HTA/BT, quartier privé de courant, Enedis avisé
    - poste source RTE, [transformateur](seat:transformer) 63 kV en [flammes](fire), huile
    - [transfo](seat:transformer) sur poteau en [feu](fire), gouttes [enflammées](fire) au sol
    - Le gros [transformateur](seat:transformer) derrière le grillage [crame](fire), ça fait des lueurs bleues et une [fumée](smoke) bien noire.
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], facts: ["seat:transformer"], attack: "no", style: mixed}
  examples: |
    - La petite cabine EDF au coin de la rue est en [feu](fire), ça bourdonne et on n'a plus de lumière.
    - Y a des [flammes](fire) qui sortent du local avec l'éclair jaune, danger de mort, à côté de l'école.
    - Une sous-station électrique alimentant la voie ferrée est en train de brûler.
    - Le poste de livraison du parc photovoltaïque a pris [feu](fire), je suis le technicien d'astreinte, il est toujours sous tension.
- intent: C04.02.04
  metadata: {departure: "3710", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) salle des machines centrale hydroélectrique, alternateur, agents évacués
    - La chaufferie urbaine, celle qui chauffe tout le quartier, a le toit en [flammes](fire).
    - [Incendie](fire) dans le bâtiment des turbines d'une centrale thermique.
- intent: C04.02.04
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], attack: "no", style: mixed}
  examples: |
    - Y a une éolienne qui [brûle](fire) tout en haut, des morceaux [enflammés](fire) tombent des pales.
    - CNPE, [feu](fire) local électrique hors zone contrôlée, PUI déclenché
    - Un conteneur de batteries du site de stockage d'électricité est en [feu](fire), ça siffle et ça [fume](smoke) blanc.
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) [hangar agricole](building:farm) 800 m², 300 t de fourrage, pas d'animaux
    - [stabulation](building:farm) en [feu](fire), 60 bovins à l'intérieur, exploitant sur place
    - [poulailler](building:farm) indus [embrasé](fire), 15000 volailles, cuve [gaz](gas) à proximité
    - Ma [grange](building:farm) [brûle](fire) avec tout le foin de l'année, il avait dû chauffer, venez vite, ça touche presque l'[étable](building:farm).
    - La [porcherie](building:farm) du voisin [flambe](fire), on entend les bêtes hurler, c'est affreux.
    - Une lampe chauffante est tombée dans la [bergerie](building:farm), ça a pris dans la litière et maintenant c'est la charpente.
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], facts: ["building:farm"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) bât matériel GAEC, engrais + GNR stockés
    - Y a le [feu](fire) aux écuries, on sort les chevaux un par un, la paille au-dessus est tout en [flammes](fire).
    - Je vois de la route un grand bâtiment de ferme en [feu](fire), avec des bottes dedans, la maison à côté n'a rien.
    - c'est la salle de traite qui [crame](fire), le tank à lait a dû faire un court-jus, les vaches sont au pré
    - Notre chai est en [flammes](fire), au domaine, avec le pressoir et l'enjambeur dedans.
    - Un [incendie](fire) détruit une chèvrerie ; une partie du troupeau a pu être sortie.
    - Serres et local de conditionnement en [feu](fire) chez un maraîcher.
- intent: C04.03.00
  metadata: {departure: "3210", vital: true, attack: "no", style: mixed}
  examples: |
    - [feu](fire) de [grange](building:farm), agriculteur entré sortir les bêtes, pas ressorti
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - meule de paille en [feu](fire) plein champ, 200 ballots, aucun bât menacé
    - [feu](fire) presse à balles dans parcelle, [tracteur](machinery) dételé
    - tas de fumier en combustion, exploitation, vent vers hangar
    - Ma [moissonneuse](machinery) a pris [feu](fire) au milieu de la parcelle, j'ai sauté de la cabine, j'ai rien.
    - Les rouleaux de foin empilés au bord du pré sont en train de brûler, quelqu'un a dû les allumer.
    - La remorque de lin [flambe](fire) dans la cour de la ferme, on l'a tirée loin des bâtiments.
    - Le [tracteur](machinery) de mon père [crame](fire) dans le champ, il labourait, le moteur s'est [enflammé](fire).
    - Y a les bâches et les pneus du tas d'ensilage qui [brûlent](fire) derrière l'élevage.
    - Une machine à vendanger s'est [embrasée](fire) entre deux rangs de vigne.
- intent: C04.03.00
  metadata: {departure: "3230", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) cellule [silo](building:silo) tournesol coopérative, T° en hausse, [fumée](smoke) en tête
    - séchoir à maïs en [feu](fire) accolé au [silo](building:silo), [pas d'explosion](explosion:no)
    - [auto](car)-échauffement [silo](building:silo) à grains, braises à la vidange
    - Ça [fume](smoke) en haut du [silo](building:silo) à blé et ça sent le pain grillé, je crois que le grain se consume dedans.
    - Mon [silo](building:silo) d'aliment pour les bêtes [brûle par](burn,fire) le bas, rien n'a sauté pour l'instant.
    - [Feu](fire) couvant dans un [silo](building:silo) de luzerne déshydratée.
- intent: C04.03.00
  metadata: {departure: "3230", vital: false, signs: [], facts: ["building:silo"], attack: "no", style: mixed}
  examples: |
    - Je suis le magasinier de la coopé, l'élévateur a pris [feu](fire) et les [flammes](fire) entrent dans la tour de stockage d'orge.
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) de [récolte](vegetation:brush) sur pied, orge, 5 ha, attisé par vent
    - [feu](fire) de [chaumes](vegetation:brush) après moisson, agriculteurs déchaument en lisière
    - Mon [champ](vegetation:brush) de blé est en train de partir, une étincelle de la batteuse, ça court vers la route.
- intent: C04.03.00
  metadata: {departure: "3520", vital: false, signs: [], facts: ["vegetation:brush"], attack: "no", style: mixed}
  examples: |
    - Y a les andains de paille qui flambent sur toute la parcelle derrière la ferme.
    - Dix hectares de colza prêts à être récoltés sont en [feu](fire).
- intent: C04.03.00
  metadata: {departure: "4330", vital: false, signs: [], facts: ["doubt:controlled_burn"], attack: "no", style: mixed}
  examples: |
    - Y a un paysan qui a l'air de brûler ses sarments dans la vigne, mais je vois personne surveiller, je préfère vous le dire.
- intent: C04.04.00
  metadata: {departure: "3230", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Le [silo](building:silo) à sciure de l'usine de panneaux est en [feu](fire), ça rougeoie par la trappe.
- intent: C04.04.00
  metadata: {departure: "3710", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) parc de stockage ext. papeterie, balles sur 2000 m², menace les ateliers
    - Toute la casse [auto](car) [brûle](fire), les carcasses empilées et les installations de la déchiqueteuse, c'est immense.
- intent: C04.04.00
  metadata: {departure: "3720", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) pompe n°3 [station-service](building:fuel_station), arrêt d'urgence percuté, clients évacués
- intent: C04.04.00
  metadata: {departure: "3720", vital: false, signs: [], facts: ["building:fuel_station"], attack: "no", style: mixed}
  examples: |
    - station carburant hyper, [feu](fire) au dépotage, auvent touché
    - Le pistolet a pris [feu](fire) pendant qu'un client faisait le plein, toute la pompe [flambe](fire), je suis la caissière.
    - La station Total est en [flammes](fire), ça lèche le casier des bouteilles de [gaz](gas).
    - Y a le [feu](fire) aux pompes à essence automatiques du village, y a personne, c'est du vingt-quatre heures sur vingt-quatre.
    - Un [incendie](fire) s'est déclaré sur la piste [poids lourds](truck) d'une station de carburant.
- intent: C04.04.00
  metadata: {departure: "3730", vital: false, signs: [], facts: ["seat:machine"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) convoyeur à bande carrière, extérieur, 40 m de tapis
    - Le broyeur a pris [feu](fire) sur notre plateforme de recyclage, il est dehors, l'huile hydraulique [brûle](fire).
    - La centrale d'enrobé est en [feu](fire) au niveau du tambour, on a stoppé l'installation.
    - Un dépoussiéreur extérieur [brûle](fire) sur le site d'une aciérie.
- intent: C04.04.00
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], attack: "no", style: mixed}
  examples: |
    - [raffinerie](building:industrial), [feu](fire) unité de distillation, POI, demande émulseur
    - Un bac de stockage est en [flammes](fire) au dépôt pétrolier, la sirène du site hurle.
- intent: C04.04.00
  metadata: {departure: "3740", vital: true, facts: ["seat:special"], attack: "no", style: mixed}
  examples: |
    - Y a le [feu](fire) sur les tuyauteries de la plateforme chimique, un opérateur [est brûlé](burn,fire) sur tout le corps.
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [FDF](fire,vegetation:forest) [pinède](vegetation:forest), 2 ha, mistral fort, progression vers crête
    - [feu](fire) [sous-bois](vegetation:forest) domaniale, env 3000 m², accès par [allée forestière](address)
    - On cherchait des champignons et on est tombés sur un bout de [forêt](vegetation:forest) qui [brûle](fire), c'est grand comme un terrain de foot.
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], facts: ["vegetation:forest"], attack: "no", style: mixed}
  examples: |
    - vigie signale départ en massif, colonne grise couchée, carreau DFCI KD42
    - [feu](fire) de cimes résineux, sautes, camping à 500 m
    - La colline est en [feu](fire), les pins s'allument les uns après les autres, ça descend vers les villas !
    - La foudre est tombée sur la sapinière hier et là je vois des arbres qui flambent sur le versant.
    - Le maquis [crame](fire) au-dessus du village, avec les chênes-lièges, le front fait bien trois cents mètres.
    - je suis en avion de club, je survole un [incendie](fire) en plein massif landais, personne dessus apparemment
    - Des campeurs ont mal éteint leur [feu](fire), ça a gagné les fougères et maintenant ça monte dans les arbres du bois communal.
    - Un agent de l'ONF annonce plusieurs hectares de chênaie en [flammes](fire).
    - Reprise de [feu](fire) dans une plantation de pins, le vent forcit.
- intent: C04.05.00
  metadata: {departure: "3510", vital: true, facts: ["vegetation:forest"], attack: "no", style: mixed}
  examples: |
    - On est encerclés par les [flammes](fire) sur le sentier, dans le bois, on peut plus passer, mon ami est [gravement brûlé](severe_burn,fire).
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) de [broussailles](vegetation:brush) 500 m² [friche](vegetation:brush), pas d'habitation menacée
    - [herbes sèches](vegetation:brush) en [feu](fire) talus SNCF sur 200 m
    - [feu](fire) de lande, ajoncs, progression lente
    - écobuage échappé, gagne les genêts, berger dépassé
    - Les ronces [brûlent](fire) sur le terrain à l'abandon derrière le lotissement, ça avance avec le vent.
    - Je débroussaillais, la lame a tapé un caillou et toute l'herbe sèche a pris, j'arrive plus à l'arrêter.
    - Y a le bas-côté qui [flambe](fire) le long de la départementale, sûrement un mégot, ça part dans les taillis.
    - Les roseaux sont en [feu](fire) au bord de l'étang, ça crépite fort, y a pas d'arbres par là.
    - Des gamins ont tiré des pétards dans la [garrigue](vegetation:brush) rase et les buissons ont pris.
    - Une prairie en jachère [brûle](fire) sur un demi-hectare à la sortie de la commune.
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) de [haie](vegetation:small) [thuyas](vegetation:small) 10 m, pas de bât à proximité
    - [souche](vegetation:small) qui se consume parc municipal, qq [flammes](fire)
    - J'ai voulu désherber au brûleur et ma [haie](vegetation:small) de cyprès s'est [enflammée](fire).
- intent: C04.05.00
  metadata: {departure: "3540", vital: false, signs: [], facts: ["vegetation:small"], attack: "no", style: mixed}
  examples: |
    - Y a un palmier qui [brûle](fire) tout seul sur le rond-point.
    - Le paillage du massif de fleurs a pris [feu](fire) [devant la mairie](place:street), ça fait deux ou trois mètres carrés.
    - Un vieux platane creux [fume](smoke) de l'intérieur sur la promenade, on voit des braises dans le tronc.
    - Un tas de tontes et quelques arbustes [brûlent](fire) [dans un square](place:street).
- intent: C04.05.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], attack: "no", style: mixed}
  examples: |
    - Y a un filet de [fumée](smoke) qui monte au-dessus des bois, très loin, je vois [pas de flammes](fire:no).
- intent: C04.05.00
  metadata: {departure: "4330", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [fumée](smoke) sur estive, [écobuage](doubt:controlled_burn) déclaré ? à vérifier
    - [écobuage](doubt:controlled_burn) déclaré [en mairie](place:public_building), plusieurs appels de passants, simple vérif
    - levée de doute [brûlage dirigé](doubt:controlled_burn), agriculteur sur place, sous contrôle
    - je pense que c'est le berger qui fait son [écobuage](doubt:controlled_burn) comme chaque année, ça a l'air surveillé, mais si vous voulez vérifier
    - dde contrôle [écobuage](doubt:controlled_burn) en estive, déclaration retrouvée, [pas de propagation](spreading:no)
- intent: C04.05.00
  metadata: {departure: "4330", vital: false, signs: [], facts: ["doubt:controlled_burn"], attack: "no", style: mixed}
  examples: |
    - lignes de [feu](fire) sur versant de nuit, brûlage pastoral probable, levée de doute
    - Je vois la montagne qui [fume](smoke) en face, c'est peut-être les bergers qui [brûlent](fire) comme chaque hiver, mais je suis pas sûre.
    - Quelqu'un fait brûler ses fougères dans le pré du dessus, ça a l'air voulu, seulement ça me paraît bien large.
    - Un promeneur s'interroge sur un brûlage de [broussailles](vegetation:brush) apparemment laissé sans surveillance.
    - je vous préviens que je [brûle](fire) mes tailles de vigne, j'ai l'autorisation, passez contrôler si vous voulez
    - Le maire demande de s'assurer qu'un brûlage pastoral autorisé est bien encadré.
- intent: C04.05.00
  metadata: {departure: "A240", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [A9](place:motorway) [feu](fire) de talus PK 77, [fumée](smoke) rabattue sur les voies
    - végétation en [feu](fire) TPC [A54](place:motorway) sur 100 m, patrouilleur sur place
    - L'herbe [brûle](fire) le long de l'[autoroute](place:motorway) juste après la sortie 23, [aucune voiture](car:no) en cause.
    - Je suis sur l'aire de l'[A62](place:motorway), les buissons derrière les tables de pique-nique sont en [flammes](fire).
    - Y a plusieurs petits foyers dans les [broussailles](vegetation:brush) au bord de l'[A8](place:motorway), on roule dans la [fumée](smoke).
    - Les accotements de l'[autoroute A61](address) sont en [feu](fire) près de l'échangeur.
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu de décharge](seat:dump,fire), casier en exploitation, 1000 m² de déchets
    - Ça [brûle](fire) à [la déchetterie](seat:dump), dans le tout-venant, c'est fermé et y a une grosse [fumée](smoke).
- intent: C04.06.00
  metadata: {departure: "3530", vital: false, signs: [], facts: ["seat:dump"], attack: "no", style: mixed}
  examples: |
    - dépôt sauvage d'ordures en feu ancienne carrière
    - Le dépotoir à la sortie du village a encore pris [feu](fire), toutes les ordures fument, on peut plus ouvrir les fenêtres.
    - Je conduis le compacteur au centre d'enfouissement, on a des [flammes](fire) qui sortent du tas de déchets.
    - Un monticule d'immondices se consume depuis l'aube dans l'ancienne décharge municipale.
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) de poubelle [isolée](spreading:no) sur trottoir, [rien à proximité](spreading:no)
    - conteneur OM en [feu](fire) milieu parking, [sans risque](spreading:no)
    - corbeille de [rue fume + petites flammes](address), square
    - [feu](fire) [PAV](building:house) papier, colonne enterrée, pas de propag
    - benne à gravats en [feu](fire), cartons, terrain dégagé
    - Y a une poubelle qui [crame](fire) au bout de la rue, elle est toute seule, ça touche rien.
    - J'ai vidé le barbecue dans le bac gris et il est en train de fondre en [flammes](fire), je l'ai poussé au milieu de l'allée.
    - Des lycéens ont allumé un container au milieu de la chaussée, ils sont partis, il [brûle](fire) toujours.
    - Quelqu'un a jeté sa clope dans la corbeille de l'aire de jeux, y a des petites [flammes](fire), c'est pas bien gros.
    - Le bac jaune du tri [flambe](fire) au bord du chemin, ça pue le plastique, y a pas de maison autour.
    - bonsoir désolé de déranger c'est juste des sacs d'ordures qui [brûlent](fire) [sur la place](place:street), loin des [voitures](car)
    - La borne à vêtements du Relais [fume](smoke) et y a du [feu](fire) par la trappe, elle est [isolée](spreading:no) au fond du parking.
    - C'est [pas une voiture](car:no) finalement, c'est la grosse benne à ordures du stade qui est en [feu](fire), en plein milieu du terrain en gravier.
    - Un bac roulant se consume sur un terre-plein, sans menace pour les alentours.
    - La vidéoprotection repère une corbeille en [flammes](fire) sur les quais.
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - 3 conteneurs en [feu](fire) [contre façade](spreading) [immeuble](building:block), fenêtres [RDC](floor) exposées
- intent: C04.06.00
  metadata: {departure: "3650", vital: false, signs: [], facts: ["spreading"], attack: "no", style: mixed}
  examples: |
    - [feu](fire) poubelles accolées à [VL](car) en stationnement, risque propag
    - bacs OM [embrasés](fire) sous porche, [fumée](smoke) vers logts
    - benne cartons en [feu](fire) collée au quai du [magasin](building:public)
    - Les poubelles [brûlent](fire) juste sous mes volets, les [flammes](fire) montent le long de la gouttière !
    - Y a des containers en [feu](fire) et une Clio garée à cinquante centimètres, son pare-chocs commence à couler.
    - Le bac du [restaurant](building:public) a pris [feu](fire) dans la ruelle, il est contre la porte en bois et le compteur de [gaz](gas).
    - Avec la grève y a une montagne d'ordures, quelqu'un l'a allumée et ça touche le store de la boutique.
    - Ma poubelle [flambe](fire) contre la [haie](vegetation:small) du voisin, ça va partir dans les [thuyas](vegetation:small) et son abri.
    - L'enclos à poubelles de la résidence est en [feu](fire), dehors, mais c'est tout près des balcons.
    - Des conteneurs incendiés menacent le portail et le préau d'une [école](building:public).
    - [Feu](fire) de détritus au pied d'un commerce, la vitrine commence à se fendre.
- intent: C04.06.00
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - J'ai noyé la poubelle qui brûlait avec deux seaux, elle [fume](smoke) encore au fond, je sais pas si ça suffit.
- intent: C04.07.01
  metadata: {departure: "3220", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Un stock de piquets et de caisses à pommes en bois [brûle](fire) en plein air près d'un verger.
- intent: C04.07.01
  metadata: {departure: "3530", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Une montagne de vieux meubles et de papiers [brûle](fire) en plein air sur le terrain de [la décharge](seat:dump).
- intent: C04.07.01
  metadata: {departure: "3540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - tas de branchages en [feu](fire) bord de chemin, sans surveillance
- intent: C04.07.01
  metadata: {departure: "3620", vital: false, signs: [], facts: ["seat:street_furniture"], attack: "no", style: mixed}
  examples: |
    - banc public en bois en [feu](fire), [allée du parc](address)
    - La boîte à livres de la place est en [flammes](fire), tous les bouquins [brûlent](fire).
    - Le toboggan et la [cabane](building:outbuilding) en bois de l'aire de jeux sont en train de cramer.
- intent: C04.07.01
  metadata: {departure: "3640", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) de palettes sur [VP](place:street), rond-point, pas de propag
    - matelas + encombrants bois en [feu](fire) sur trottoir
    - Y a un vieux canapé qui [brûle](fire) dehors, au milieu de la dalle, personne autour.
    - Après le marché ils ont laissé un tas de cagettes et de cartons, et ça [flambe](fire) [sur la place](place:street).
    - Les sapins de Noël entassés au point de collecte sont en [feu](fire), ça fait un sacré brasier.
    - Des planches de coffrage se consument à l'air libre en bordure d'un chantier.
    - Mes dix stères de bois de chauffage ont pris [feu](fire), ils sont empilés dehors au bord du chemin.
- intent: C04.07.02
  metadata: {departure: "3640", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - flaque d'essence [enflammée](fire) sur chaussée, 5 m², [aucun véhicule](car:no) touché
    - fondoir à bitume en [feu](fire) chantier voirie, extérieur
    - Un bidon de gasoil s'est renversé [dans la rue](place:street) et ça a pris [feu](fire), ça coule en [flammes](fire) dans le caniveau.
    - La bassine d'huile du stand de churros [brûle](fire) en plein air, on l'a écartée mais on n'arrive pas à l'étouffer.
    - Des pots de peinture et du white-spirit abandonnés [sur le trottoir](place:street) sont en train de flamber.
    - on a renversé l'alcool à brûler sur le parvis en allumant les flambeaux et y a une nappe de [feu](fire) par terre
    - Du goudron chaud s'est [enflammé](fire) [sur une route](place:street) en réfection.
- intent: C04.07.02
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], attack: "no", style: mixed}
  examples: |
    - fûts de solvant en [feu](fire) à l'air libre, 6 x 200 L, écoulement [enflammé](fire)
    - Une cuve de fioul posée dehors a pris [feu](fire), le liquide [brûle](fire) tout autour, l'eau ne fait qu'étaler.
    - Y a des tonneaux d'huile de vidange qui crament sur un terrain, la [fumée](smoke) est noire comme de l'encre.
    - Une nappe d'hydrocarbures [brûle](fire) dans un bassin de rétention à ciel ouvert.
- intent: C04.07.02
  metadata: {departure: "3740", vital: true, facts: ["seat:special"], attack: "no", style: mixed}
  examples: |
    - Un cubi d'acétone s'est [enflammé](fire) dans la cour, [mon collègue](place:work) en a reçu, il [est brûlé](burn,fire) sur tout le torse.
- intent: C04.07.03
  metadata: {departure: "3740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - cadre de bouteilles hydrogène en [feu](fire), aire extérieure, [flamme](fire) peu visible
    - Notre bouteille d'acétylène a pris [feu](fire) dehors, elle chauffe, on s'est mis à l'abri.
- intent: C04.07.03
  metadata: {departure: "4180", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fuite de [gaz](gas) [enflammée](fire) sur [VP](place:street), conduite arrachée par [pelleteuse](machinery), torchère 4 m
    - coffret [gaz](gas) en [feu](fire) en limite de propriété, GRDF prévenu
    - btle [propane](gas) en [feu](fire) au détendeur, extérieur, chantier
    - Y a une [flamme](fire) énorme qui sort du trottoir en sifflant, là où ils creusaient, c'est le [gaz](gas).
    - La bouteille de [butane](gas) de la plancha crache du [feu](fire) par le tuyau, sur la pelouse, j'ose pas fermer le robinet.
    - La [citerne de gaz](dangerous_goods,gas) du jardin a une [flamme](fire) à la soupape, ça fait chalumeau, elle a pas explosé.
    - La bonbonne du rôtisseur s'est [enflammée](fire) [sur le marché](place:street), ça fait un dard d'un mètre, on a fait reculer les gens.
    - le boîtier jaune du [gaz](gas) [dans la rue](place:street) il [brûle](fire) avec une [flamme](fire) bleue et ça souffle fort
    - Un gazoduc percé [brûle](fire) en torche au milieu d'un [champ](vegetation:brush).
    - Du biogaz s'échappe en [flammes](fire) d'une canalisation aérienne.
- intent: C04.07.04
  metadata: {departure: "3740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) copeaux [magnésium](seat:special) benne ext., ne pas arroser
    - tournures de titane en combustion sur parc, poudre D épuisée
    - fût de [sodium](seat:special) [enflammé](fire) à l'air libre, réagit à la pluie
    - On a de la poudre d'aluminium qui [brûle](fire) dans la cour, c'est blanc, éblouissant, et l'eau fait empirer.
    - Un tas de limaille a pris [feu](fire) chez le ferrailleur, c'est le métal lui-même qui [brûle](fire), ça jette des étincelles.
    - Des vieilles jantes en [magnésium](seat:special) flambent dehors derrière l'atelier, on peut pas regarder tellement ça éclaire.
    - Y a des chutes de [lithium](seat:special) métal qui se sont [enflammées](fire) sur la dalle extérieure, on a jeté du sable dessus, ça continue.
    - c'est des résidus de zinc en poudre, dehors dans un big bag, ils se sont mis à brûler tout seuls avec l'humidité
    - Des crasses d'aluminium sont en combustion sur une aire de stockage à ciel ouvert.
    - [Feu](fire) de métaux dans un amas de ferrailles broyées [sur un quai](place:street).
    - La paille de fer et les copeaux d'usinage rougeoient dans le bac dehors, l'extincteur normal n'y fait rien.
- intent: C04.08.00
  metadata: {departure: "3130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [feu](fire) pelle mécanique sur chantier routier, engin [isolé](spreading:no)
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [abribus](place:street,seat:street_furniture) en [feu](fire), panneau pub fondu, [pas de vict](injured:no)
    - [enseigne](seat:street_furniture) lumineuse en [feu](fire) au-dessus du trottoir, façade non atteinte
    - [horodateur](seat:street_furniture) [incendié](fire), [flammes](fire) faibles
    - La croix verte de la pharmacie a pris [feu](fire), dehors, juste l'[enseigne](seat:street_furniture).
- intent: C04.08.00
  metadata: {departure: "3620", vital: false, signs: [], facts: ["seat:street_furniture"], attack: "no", style: mixed}
  examples: |
    - Le radar automatique est en train de cramer au bord de la route, ils lui ont mis un pneu dessus.
    - Y a un lampadaire dont la tête [flambe](fire), ça fait tomber des gouttes de plastique en [feu](fire).
    - Un panneau d'affichage numérique [brûle](fire) sur le boulevard.
- intent: C04.08.00
  metadata: {departure: "3640", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - barricade en [feu](fire) sur chaussée, plots + barrières plastique, manifestants partis
    - Une tente de sans-abri [brûle](fire) sous le pont, le monsieur est à côté, [il n'a rien](injured:no).
    - Les toilettes de chantier en plastique sont en [flammes](fire) [sur le trottoir](place:street).
    - L'armoire de la fibre au coin de la rue est en [feu](fire), tous les câbles fondent.
- intent: C04.08.00
  metadata: {departure: "3730", vital: false, signs: [], facts: ["seat:machine"], attack: "no", style: mixed}
  examples: |
    - Le groupe électrogène des forains a pris [feu](fire) derrière les manèges.
- intent: C04.08.00
  metadata: {departure: "3740", vital: false, signs: [], facts: ["seat:special"], attack: "no", style: mixed}
  examples: |
    - Une antenne-relais est en [flammes](fire) au sommet de son pylône.
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - DAAF sonne chez voisin absent, [ni fumée](smoke:no) ni odeur
    - télésurveilleur : détection incendie [magasin](building:public) zone 4, pas de levée de doute possible
    - SSI déclenché [gymnase](building:public), RAS visuel, réarmement impossible
    - DM percuté parking résidence, sirène en cours, [pas de feu](fire:no) constaté
    - Le détecteur de fumée de l'[appartement d'en face](fire_elsewhere,building:flat) hurle depuis une demi-heure, personne n'ouvre, je sens rien de spécial.
    - Je suis [au travail](place:work) et mon appli me dit que l'alarme incendie sonne à la maison, je peux pas aller voir.
    - La sirène d'évacuation de l'[école](building:public) s'est mise en route toute seule en pleine nuit, de dehors tout a l'air normal.
    - Je suis le veilleur de l'[hôtel](building:hotel), la centrale affiche feu dans les combles, j'ai rien vu mais j'ai pas accès partout.
    - Ça bipe très fort [dans la maison d'à côté](place:home,fire_elsewhere,building:house), le truc rond du plafond, ils sont partis au ski.
    - tout le bureau est descendu parce que l'alarme feu a sonné, c'est pas un exercice, mais on voit [pas de fumée](smoke:no)
    - La société de gardiennage transmet un déclenchement de sprinkler [dans un entrepôt](place:work,building:industrial) fermé.
    - Détection automatique activée dans les réserves du [musée](building:public), cause inconnue.
- intent: C04.09.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Mon détecteur a sonné à cause des tartines, y a [aucun feu](fire:no), j'ai aéré, c'était pour que vous vous déplaciez pas.
    - alarme incendie intempestive confirmée par agent sécu, vapeur de douche, pas d'engagement
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], facts: ["dangerous_goods"], attack: "yes", style: mixed}
  examples: |
    - BLEVE citerne [propane](ordinary_cause,gas) sur [RN](address), boule de [feu](fire), bilan inconnu
    - Un [poids lourd](truck) chargé de bouteilles de [gaz](ordinary_cause,gas) est en train de sauter, ça part les unes après les autres comme des obus.
- intent: C05.00.01
  metadata: {departure: "4250", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - [explosion](explosion) [wagon-citerne](dangerous_goods) au triage, [produit inflammable](dangerous_goods), [feu](fire)
    - La citerne avec les [plaques orange](dangerous_goods) a éclaté pendant qu'ils la vidaient, y a un [nuage jaune](cloud) qui sort du [camion](truck).
    - Un transport routier de [produits chimiques](dangerous_goods) [a explosé](explosion) [sur un parking](place:street).
- intent: C05.00.01
  metadata: {departure: "4250", vital: true, attack: "yes", style: mixed}
  examples: |
    - Le [camion d'essence](dangerous_goods,truck) [a explosé](explosion) [sur la route](place:street), y a un champignon de [feu](fire), le chauffeur est en [flammes](fire) !
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - [explosion](explosion) [VL](car) GPL en stationnement, débris sur 50 m, [pas de vict](injured:no) apparente
    - La [voiture](car) brûlait et d'un coup elle a explosé, le capot a atterri sur le toit d'en face.
    - Un bateau [a explosé](explosion) au ponton quand le gars a mis le contact, il a été jeté à l'eau mais il est remonté.
    - Le [camion](truck) à pizzas a pété, c'est sa bouteille, il reste que le châssis, le patron était sorti fumer.
    - Le réservoir d'un [bus](bus) au [gaz](ordinary_cause,gas) [a explosé](explosion) au dépôt, sans passager à bord.
- intent: C05.00.01
  metadata: {departure: "4260", vital: true, attack: "yes", style: mixed}
  examples: |
    - [fourgon](car) d'artisan [a explosé](explosion), btles à bord, conducteur [brûlé grave](severe_burn,fire)
    - Un camping-car vient de sauter sur l'aire du village, les parois sont ouvertes, la dame à l'intérieur ne bouge plus.
- intent: C05.00.01
  metadata: {departure: "GRE", vital: true, attack: "yes", style: mixed}
  examples: |
    - Une [voiture piégée](deliberate,car) [vient d'exploser](explosion) devant le marché, en pleine [foule](many_people), y a des [corps partout](many_people), des gens qui se vident de leur sang.
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - explo [chaudière](ordinary_cause) [maison](building:house) indiv, mur éventré, [occupants sortis](trapped:no) choqués
    - La [maison](building:house) d'en face vient de sauter, y a des tuiles jusque [dans mon jardin](place:home), je sais pas s'ils étaient là.
    - Le ballon d'eau chaude [a explosé](explosion) dans notre sous-sol, ça a soulevé le plancher [de la maison](place:home,building:house), [personne n'est blessé](injured:no).
    - Y a eu un énorme boum chez les voisins, la porte de leur garage a volé [dans la rue](place:street) et maintenant la [villa](building:house) [brûle](fire).
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], facts: ["building:house"], attack: "yes", style: mixed}
  examples: |
    - l'insert [a explosé](explosion) [dans le salon](place:home), la baie vitrée est soufflée, ma femme a des coupures, [on est dehors](trapped:no) devant la maison
    - Une fermette a été pulvérisée par une bouteille de [butane](gas,ordinary_cause) ; on ignore si elle était occupée.
- intent: C05.00.02
  metadata: {departure: "4210", vital: true, attack: "yes", style: mixed}
  examples: |
    - [explosion](explosion) [pavillon](building:house), [gaz](ordinary_cause,gas) probable, toiture soufflée, 2 pers sous décombres
    - Mon mari a allumé la [gazinière](gas) et tout a pété, les fenêtres du [pavillon](building:house) sont parties, il [est par terre et il répond pas](on_ground,conscious:no).
- intent: C05.00.02
  metadata: {departure: "4210", vital: true, facts: ["building:house"], attack: "yes", style: mixed}
  examples: |
    - [déflagration](explosion) + [feu](fire) habitation [plain-pied](floor), [H 70a](age) [brûlé grave](severe_burn,fire)
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - [déflagration](explosion) [appt](building:flat) 3e, vitres sur rue, odeur [gaz](ordinary_cause,gas), évac spontanée
    - explo chaufferie collective suivie de [feu](fire), résidence 40 logts
    - Tout l'[immeuble](building:block) a tremblé, ça [a explosé](explosion) [chez le voisin](place:home) du dessous, ma porte d'entrée est arrachée.
    - Un souffle énorme, et le balcon [du quatrième](floor) est tombé avec les fenêtres, maintenant y a des [flammes](fire) dans l'[appartement](building:flat).
    - Ça a pété dans les caves du bâtiment B, les portes ont été projetées, y a de la poussière plein l'escalier.
    - Une violente détonation a dévasté le dernier étage d'une copropriété.
- intent: C05.00.02
  metadata: {departure: "4220", vital: true, attack: "yes", style: mixed}
  examples: |
    - [explosion](explosion) [immeuble](building:block) R+5, 2 niveaux éventrés, [victimes](injured) [ensevelies](buried)
    - Ça sentait le [gaz](ordinary_cause,gas) depuis ce matin et ça vient de sauter, y a un trou dans la façade du [HLM](building:block), des gens sont coincés [sous les gravats](buried).
    - Mon coloc manipulait une cartouche de camping-[gaz](ordinary_cause,gas) dans le [studio](building:flat), ça a détoné, la cloison est tombée, il [est brûlé](burn,fire) de partout.
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - [explosion](explosion) cuisine [restaurant](building:public), piano [gaz](ordinary_cause,gas), [3 blessés](victims,injured) [cst](conscious), salle évacuée
    - explo salle de TP chimie [lycée](building:public,public_site), vitres soufflées, 2 élèves coupés
    - Le four de la [boulangerie](building:public) a explosé, la vitrine est [sur la chaussée](place:street), la vendeuse a du verre dans les cheveux.
    - On déjeunait à l'[hôtel](building:hotel) quand la [chaudière](ordinary_cause) a sauté, tout le [rez-de-chaussée](floor) est dévasté, les clients sortent.
    - [Au supermarché](place:public_building,building:public,public_site) un [compresseur](ordinary_cause) des frigos [a explosé](explosion) dans la réserve, un mur est fendu, tout le monde a couru.
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], facts: ["building:public"], attack: "yes", style: mixed}
  examples: |
    - Une fuite de [gaz](ordinary_cause,gas) a fait sauter la salle polyvalente avant l'arrivée du public.
- intent: C05.00.02
  metadata: {departure: "4230", vital: true, attack: "yes", style: mixed}
  examples: |
    - chaufferie [EHPAD](building:care) [a explosé](explosion), agent technique [inconscient](conscious:no)
- intent: C05.00.02
  metadata: {departure: "4230", vital: true, facts: ["building:public"], attack: "yes", style: mixed}
  examples: |
    - Y a eu une [déflagration](explosion) dans le local technique de la piscine municipale, le plafond est tombé sur [un employé](place:work), il est dessous.
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], facts: ["building:industrial"], attack: "yes", style: mixed}
  examples: |
    - explo [chaudière](ordinary_cause) vapeur blanchisserie indus, bardage arraché, comptage en cours
    - Un four a pété à la fonderie, y a du métal partout et le hall a pris [feu](fire), on évacue.
    - On a eu un gros bang dans la salle des autoclaves de la conserverie, le mur [est par terre](on_ground), deux gars n'entendent plus rien.
    - Une distillerie a été secouée par une [explosion](explosion) dans son bâtiment de production.
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - [explosion](explosion) puis [incendie](fire) [entrepôt](building:industrial) ZI, bilan inconnu
    - L'[usine](building:industrial) [vient d'exploser](explosion), j'ai vu le toit se soulever, mes carreaux ont cassé à cinq cents mètres.
- intent: C05.00.02
  metadata: {departure: "4240", vital: true, attack: "yes", style: mixed}
  examples: |
    - [explosion](explosion) atelier [usine](building:industrial) chimique, réacteur, [4 brûlés graves](victims,severe_burn)
- intent: C05.00.02
  metadata: {departure: "4240", vital: true, facts: ["building:industrial"], attack: "yes", style: mixed}
  examples: |
    - La cabine de peinture a sauté [à l'atelier](place:work), [un collègue](place:work) a été projeté contre le mur, il [respire à peine](breathing_distress).
- intent: C05.00.02
  metadata: {departure: "4260", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - Le [cabanon](building:outbuilding) du jardin ouvrier a volé en éclats, y avait une bonbonne dedans, personne à côté.
    - Un poste électrique maçonné [a explosé](explosion), ses portes ont été projetées [sur la chaussée](place:street).
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - coup de poussière cellule à sucre, évents ouverts, [feu](fire) résiduel
    - explo bac hydrocarbures dépôt, toit projeté, POI
    - Le [silo](building:silo,ordinary_cause) de la coopérative vient de sauter, le haut est parti, y a du blé et du béton partout.
    - Le hangar où ils stockent les engrais [a explosé](explosion), ça a fait un nuage roux et une onde de choc.
    - Ça détone sans arrêt au dépôt de bouteilles de [gaz](ordinary_cause,gas), y en a qui retombent dans les champs.
    - La réserve à farine du moulin a fait un énorme boum, les tôles du [silo](building:silo,ordinary_cause) sont ouvertes comme une boîte de conserve.
    - Un [entrepôt](building:industrial) de stockage de feux d'artifice a été rasé par une série de [déflagrations](explosion).
- intent: C05.00.03
  metadata: {departure: "4240", vital: true, attack: "yes", style: mixed}
  examples: |
    - [explosion](explosion) [silo](building:silo,ordinary_cause) céréalier, tour de manutention effondrée, 2 ouvriers [ensevelis](buried)
    - Ils soudaient sur une cuve de stockage et elle a pété, un des gars a été éjecté, il ne respire plus.
- intent: C05.00.03
  metadata: {departure: "4260", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - digesteur méthaniseur [a explosé](explosion) à la ferme, bâche arrachée, [0 blessé](victims,injured:no)
    - Ma cuve à fioul, dehors derrière le hangar, a explosé, le couvercle a fait trente mètres.
    - Le [silo](building:silo,ordinary_cause) à granulés d'une exploitation a été éventré par une [explosion](explosion) pendant la livraison.
- intent: C05.00.04
  metadata: {departure: "4240", vital: true, attack: "yes", style: mixed}
  examples: |
    - détonation poudre atelier pyrotechnique, 1 opératrice [inconsciente](conscious:no)
- intent: C05.00.04
  metadata: {departure: "4260", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - mortier d'artifice éclaté au sol, 2 jeunes [blessés](injured) légers, acouphènes
    - DAB attaqué à l'explosif de nuit, façade détruite, auteurs partis, [pas de vict](injured:no)
    - On brûlait des branches et quelque chose a sauté dans le sol, une vieille grenade je pense, mon père a un éclat dans le mollet.
    - Toutes les fusées du 14 juillet [ont explosé](explosion) d'un coup sur le pas de tir, l'artificier est sonné mais debout.
    - Des gamins ont fait sauter une bouteille d'[acide](dangerous_goods) avec de l'alu sur le terrain vague, y en a un qui a les yeux qui piquent.
- intent: C05.00.04
  metadata: {departure: "4260", vital: true, attack: "yes", style: mixed}
  examples: |
    - obus 14-18 [a explosé](explosion) à la manipulation, collectionneur [main arrachée](severed_limb), [hémorragie](severe_bleeding)
    - Un gros [pétard](ordinary_cause) lui [a explosé](explosion) dans la main, il a plus de doigts, ça gicle, il a [quinze ans](age).
    - Mon fils a mélangé du désherbant et du sucre dans un tube, ça lui a pété à la figure, il est [gravement brûlé](severe_burn,fire).
    - Une charge de dynamite est partie prématurément dans une carrière, ensevelissant le boutefeu.
- intent: C05.00.04
  metadata: {departure: "GRE", vital: false, signs: [], facts: ["people_targeted"], attack: "yes", style: mixed}
  examples: |
    - Quelqu'un a balancé une grenade sur la terrasse pleine de monde, elle a explosé, tout le monde court.
    - Un engin rempli de clous a détoné au milieu d'un cortège, faisant de [nombreux blessés](victims,injured).
- intent: C05.00.04
  metadata: {departure: "GRE", vital: true, attack: "yes", style: mixed}
  examples: |
    - [bombe a explosé](deliberate,explosion) dans hall de [gare](building:public,public_site), sac déposé par individu, nbx [corps au sol](many_people), hémorragies
    - Un homme a déclenché une [ceinture d'explosifs](attack_reported) à l'entrée du [concert](public_site), y a des gens en morceaux, [des blessés](several_victims,injured) qui bougent plus.
- intent: C05.00.05
  metadata: {departure: "4260", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - forte détonation entendue, vitres ont vibré, origine inconnue
    - [explosion](explosion) en égout, plaques de regard projetées sur [VP](place:street)
    - coffret élec de trottoir [a explosé](explosion), 1 passant choqué
    - Y a eu un boum énorme dans le quartier, toutes les alarmes de [voitures](car) sonnent, je sais pas ce qui a sauté.
    - La cuve de mon [compresseur](ordinary_cause) a éclaté dans la cour, un morceau a traversé la clôture, j'ai les oreilles qui sifflent.
    - Le trottoir a sauté devant chez moi, une conduite de chauffage je crois, y a un cratère et de la vapeur.
    - La bouteille du [barbecue](ordinary_cause) [a explosé](explosion) au milieu du camping, deux personnes ont des coupures, ça ne [brûle plus](fire:no).
    - euh on a entendu comme une [explosion](explosion) du côté du port, très sourde, et après un nuage de poussière
    - Une [batterie](ordinary_cause) [a explosé](explosion) sur un stand de brocante, blessant légèrement le vendeur.
    - [Déflagration](explosion) d'origine indéterminée dans un conteneur à verre, éclats sur toute la place.
- intent: C05.00.05
  metadata: {departure: "4260", vital: true, attack: "yes", style: mixed}
  examples: |
    - Une bombe de déo est tombée dans le [feu](fire) de camp et a explosé, ma copine a le visage et le cou salement brûlés.
    - Mon voisin découpait un vieux fût à la disqueuse dehors, le fût [a explosé](explosion), il est étendu et ne [réagit pas](conscious:no).
- intent: C06.01.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - racolage bord [RN](address), 3 F majeures, camionnettes
    - susp passes ds meublé touristique, défilé de clients
    - salon de massage, prestations tarifées signalées par riverain
    - y a des dames qui font le trottoir juste devant mon portail toutes les nuits
    - je pense que le studio [du deuxième](floor) sert de maison close, des messieurs montent toutes les demi-heures
    - une femme accoste les routiers [sur le parking](place:street) pour proposer ses services contre de l'argent
    - ça tapine à l'entrée du bois, les voitures s'arrêtent sans arrêt, personne est en danger
    - je gère un hôtel, une escort reçoit sa clientèle dans une de mes chambres
    - Un syndic soupçonne un réseau de proxénétisme dans la résidence.
    - Des prostituées adultes sollicitent les automobilistes sur le boulevard
- intent: C06.02.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - H avec crosse visible à la ceinture, calme, ne menace pas
    - port couteau papillon découvert à la palpation entrée stade
    - voisin détiendrait fusils non déclarés malgré interdiction
    - mon beau-frère garde une kalachnikov sous son lit, il me l'a montrée, il a aucun permis
    - j'ai vu un pistolet dans la sacoche d'un client quand il a payé, [il a rien](injured:no) fait de spécial
    - un élève a apporté un poing américain et une matraque dans son sac, on l'a isolé
    - le locataire entasse des carabines et des caisses de munitions dans sa cave, c'est légal ça
    - un jeune frime avec un calibre devant ses copains, il l'a rangé dans son scooter, pas de tir
    - Un voyageur transportait une machette dans son bagage, repérée au contrôle.
    - Arsenal clandestin signalé chez un particulier
- intent: C06.03.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VL garé en sortie de virage, aucune visibilité, feux éteints
    - PL stationné s/ passage piéton, masque le carrefour
    - fourgon en double file sommet de côte, risque AVP
    - quelqu'un a laissé sa voiture à moitié sur la départementale, on la voit au dernier moment
    - y a un camping-car garé juste après le tournant, j'ai failli me le prendre
    - une camionnette est parquée [sur la piste cyclable](place:street), les vélos sont obligés de se jeter dans la circulation
    - un type s'est garé à ras du passage à niveau pour aller aux champignons, ça va faire un accident
    - la remorque du voisin reste toute la nuit [sur la chaussée](place:street) sans éclairage, c'est un vrai piège
    - Un car à l'arrêt prolongé cache le stop et oblige à franchir la ligne blanche.
    - Voiture mal garée dans une bretelle, plusieurs freinages d'urgence
- intent: C06.03.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VL zigzague + dépassements ss visibilité, très grande vitesse, [RD](address)
    - refus d'obtempérer, moto grille feux, pas d'accident
    - chauffeur PL regarde vidéo en roulant, mord la [BAU](place:motorway)
    - y a un fou du volant qui me colle et me fait des queues de poisson depuis dix kilomètres
    - une voiture vient de traverser le village à plus de cent, elle a brûlé le stop
    - mon voisin a plus de permis et je le vois repartir en bagnole, il roule comme un malade
    - le gars devant moi pile exprès et double par la droite, il va tuer quelqu'un
    - un chauffard roule tous feux éteints sur la nationale, dans le bon sens mais à fond
    - Un autocar signalé pour des manœuvres périlleuses dans la descente du col.
    - Bolide lancé à 200 km/h slalomant entre les files
- intent: C06.03.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - CEA, client ivre reprend son VL sortie bar, immat relevée
    - conducteur alcoolisé au péage, haleine ++, repart
    - chauffeur de car sent l'alcool, titube avant départ
    - mon mari a bu une bouteille de whisky et il vient de prendre la voiture, arrêtez-le
    - le type à la pompe tient pas debout et il remonte au volant
    - je suis derrière une camionnette, le conducteur boit des bières en roulant et il va d'un fossé à l'autre
    - on a essayé de lui prendre ses clés, il est rond comme une queue de pelle, il a démarré quand même
    - une maman est venue chercher son petit complètement pompette et elle repart en conduisant
    - Un tractoriste manifestement éméché circule dans le bourg.
    - Ivre au guidon, un scootériste louvoie sur l'avenue sans avoir chuté
- intent: C06.03.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VL garé s/ accès pompiers résidence, proprio introuvable
    - stationnement interdit devant préfecture, zone Vigipirate
    - fourgon devant poteau incendie, dde enlèvement
    - une voiture bloque la sortie des ambulances de la clinique, y a [personne dedans](trapped:no,stuck:no)
    - quelqu'un s'est mis sur l'emplacement des convoyeurs de fonds, le camion arrive dans dix minutes
    - un parent a laissé son monospace entre les barrières de sécurité de l'école, c'est interdit là
    - y a une auto garée pile devant le portail de la caserne, les engins pourraient pas sortir
    - ma place handicapé est encore prise par une voiture sans carte, je peux pas descendre mon fauteuil
    - Une berline stationne sans autorisation le long du consulat.
    - Issue de secours du théâtre condamnée par un véhicule en stationnement
- intent: C06.03.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - accrochage matériel, tiers parti sans constat, immat partielle
    - DDF après choc s/ VL en stationnement, témoin présent, [0 blessé](victims,injured:no)
    - PL a arraché portail en manœuvrant, ne s'est pas arrêté
    - il m'est rentré dedans au feu et il s'est barré, moi j'ai rien, c'est le pare-chocs
    - une dame a embouti ma voiture [sur le parking](place:street), elle a regardé et elle est repartie sans laisser de mot
    - on devait se garer pour faire le constat et il a accéléré, j'ai sa plaque
    - une camionnette m'a emporté le rétro et a continué sa route, [personne de blessé](injured:no)
    - j'ai vu un 4x4 plier le lampadaire puis prendre la poudre d'escampette
    - Le responsable d'un carton [sans victime](injured:no) abandonne les lieux à pied.
    - Un conducteur percute trois voitures garées et disparaît
- intent: C06.03.06
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VL à contresens s/ [autoroute](place:motorway), voie de gauche, pas de choc pr l'instant
    - véhicule remonte bretelle de sortie, conducteur âgé
    - PL en sens inverse ds tunnel, signalé par 3 usagers
    - je viens de croiser des phares en face de moi [sur la quatre](place:motorway) voies, il est du mauvais côté
    - y a un papy qui a pris la rocade à l'envers, tout le monde l'évite
    - une voiture a fait demi-tour avant le péage et elle repart face au trafic
    - je crois que je me suis trompée d'entrée, toutes les voitures arrivent vers moi et me font des appels de phares
    - un livreur remonte tout le sens interdit à toute allure, [il a rien](injured:no) touché encore
    - Conducteur fantôme signalé sur la voie express
    - Un patrouilleur observe une citadine circulant à rebours du flot.
- intent: C06.04.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - taxi clandestin racole [à l'aéroport](place:public_building), sans licence
    - exercice illégal médecine, injections ds un appt
    - agents de sécu sans carte pro s/ festival
    - y a un faux dentiste qui arrache des dents dans son arrière-boutique, il a aucun diplôme
    - le bar d'à côté sert de l'alcool alors qu'il a pas de licence
    - un type donne des leçons de conduite payantes sans agrément avec sa propre voiture
    - je suis guide, et un gars emmène des clients en canyon sans le moindre brevet
    - cette dame se fait passer pour avocate et prend des dossiers, elle est inscrite à aucun barreau
    - Une société effectue des transports sanitaires sans autorisation.
    - Pharmacie tenue sans pharmacien diplômé, selon une ancienne employée
- intent: C06.04.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - vendeurs cigarettes sortie métro, une dizaine
    - étal sauvage fruits bord de route, sans autorisation
    - revente billets devant stade, sauvette
    - des gars étalent des sacs et des lunettes sur des draps devant ma boutique, ils remballent dès qu'ils voient un képi
    - y en a un qui vend des maïs grillés dans un caddie [sur le trottoir](place:street), il a pas le droit
    - je suis fleuriste et des gens écoulent des roses juste en face sans emplacement ni rien
    - on peut plus passer sur le parvis, c'est plein de marchands de tours Eiffel et de bouteilles d'eau
    - un bonhomme propose des parfums depuis son coffre aux clients du parking
    - Le placier signale des camelots non déclarés en marge du marché.
    - Déballage illicite de chargeurs et de coques sous les arcades
- intent: C06.05.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - point de deal actif hall B, guetteurs en place
    - transaction stups parking, échange sachets / billets
    - ILS, susp culture cannabis ds box pr revente, va-et-vient
    - ça deale dans ma cage d'escalier du matin au soir, les clients font la queue
    - un scooter vient livrer de la coke tous les soirs au même coin de rue
    - y a un type qui vend du shit à la sortie de la fac, il planque ses barrettes dans la haie
    - je veux rester anonyme, l'appartement [du cinquième](floor) sert de nourrice, ils y conditionnent la came
    - on m'a proposé des cachets d'ecstasy aux toilettes, le revendeur est encore dans la boîte
    - Des ballots de résine passent d'un camion à deux voitures rapides derrière l'entrepôt.
    - Revente de crack à ciel ouvert [dans un square](place:street)
- intent: C06.06.01
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - migrants descendus d'un camion s/ parking, fatigués, bilan demandé, conscients
- intent: C06.06.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - 5 ESI découverts ds remorque PL, tous en bonne santé
    - remise à la PAF d'un H sans titre de séjour, contrôle train
    - j'entends taper dans ma remorque, je crois que j'ai des clandestins, ils disent qu'ils vont bien
    - un groupe vient de passer la frontière par le col, ils ont pas de papiers, [personne est blessé](injured:no)
    - on a trouvé un passager caché dans la cale du cargo, il a ni visa ni passeport
    - un monsieur se présente à notre accueil, il dit qu'il est sous OQTF et qu'il veut voir les autorités
    - en ouvrant la soute du car j'ai découvert deux hommes qui voulaient passer en Angleterre
    - La douane souhaite remettre trois personnes en séjour irrégulier.
    - Des sans-papiers débarqués d'une fourgonnette par un passeur
- intent: C06.07.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - maison vacante occupée, serrures changées, proprio s/ place
    - squatteurs ds ancienne usine, matelas, une 15aine
    - installation illicite ds logement HLM vide, porte anti-effraction déposée
    - j'arrive [dans ma maison](place:home) de campagne et y a des gens qui vivent dedans, ils ont mis leur nom sur la boîte
    - l'appartement de ma mère décédée est habité par des inconnus depuis une semaine
    - des personnes sont en train d'emménager dans le local muré, ils ont cassé les parpaings et rentrent des sommiers
    - quelqu'un a élu [domicile](place:home) dans ma cave, y a un duvet, un réchaud, il revient tous les soirs
    - je devais faire visiter le pavillon et il est squatté, ils veulent pas ouvrir
    - Un collectif s'installe sans droit ni titre dans des bureaux désaffectés.
    - L'ancienne école transformée en dortoir par des occupants illégaux
- intent: C06.07.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - salle de prière non déclarée ds sous-sol, 80 pers
    - offices religieux ds entrepôt sans autorisation [ERP](place:public_building)
    - susp culte clandestin ds garage, signalé par bailleur
    - mon locataire a transformé le hangar [en église](place:public_building), ils sont cent à chanter le dimanche, rien n'est déclaré
    - y a une espèce de temple caché derrière le restaurant, avec des cérémonies toutes les nuits
    - le local à vélos a été aménagé en lieu de prière sans l'accord de personne
    - un prédicateur réunit ses fidèles en cachette dans l'ancien magasin, ils ont monté un autel
    - la chapelle fermée par arrêté sert quand même pour des messes en douce, ils entrent par derrière
    - La mairie signale un pavillon utilisé comme oratoire ouvert au public sans déclaration.
    - Une communauté célèbre ses rites en secret dans une friche
- intent: C06.08.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ULM posé s/ plage sans autorisation, pas d'accident
    - laser pointé s/ avions en approche, signalé par TWR
    - pilote sans licence ni plan de vol, appareil au parking aéroclub
    - un hélico se pose dans le pré du voisin pour déposer des touristes, il a aucune autorisation
    - y a un petit avion qui s'amuse à passer sous le viaduc, c'est interdit ça quand même
    - des jeunes éblouissent les pilotes avec un rayon vert au bout de la piste
    - un gars vend des baptêmes de l'air avec un coucou qui a plus de certificat de navigabilité
    - ici la tour, un monomoteur a décollé sans clairance et ne respecte pas les consignes
    - Largage de parachutistes effectué hors de toute déclaration.
    - Un commandant de bord contrôlé en violation des règles de l'aviation civile
- intent: C06.08.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - voyageur sans titre refuse de donner identité, TER voiture 3
    - signal d'alarme tiré sans motif, auteur repéré par ASCT
    - pax [fume](smoke) ds toilettes avion, police demandée à l'arrivée
    - je suis conducteur de bus, un passager veut ni payer ni descendre, je repars pas
    - y a un mec qui bloque les portes du métro exprès à chaque station
    - dans mon wagon un homme [fume](smoke), les pieds sur la banquette, et il envoie promener le contrôleur
    - toute une bande saute les tourniquets et traverse les voies pour changer de quai
    - une passagère refuse de s'attacher et de suivre les consignes de l'équipage, on est encore au sol
    - Un usager voyage entre deux voitures du train malgré les injonctions des agents.
    - Fraudeur récalcitrant à bord du ferry
- intent: C06.08.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - faux billets de 50 présentés en caisse, client retenu
    - coupures contrefaites écoulées s/ marché, même numéro de série
    - lot de pièces 2 e falsifiées ds monnayeur
    - on vient de me payer avec un billet qui passe pas au détecteur, y a pas de filigrane
    - j'ai vendu ma console et les billets c'est du papier photocopié, c'est écrit movie money dessus
    - un jeune fait tous les commerces de la rue avec des faux vingt euros pour récupérer la monnaie
    - je crois que mon colocataire imprime des euros, y a des planches qui sèchent [dans sa chambre](place:home)
    - en comptant la caisse de la buvette on a trouvé six biftons bidons, l'encre bave
    - Une guichetière repère une liasse de fausses coupures lors d'un dépôt.
    - Atelier de faux-monnayeurs soupçonné dans une imprimerie
- intent: C06.08.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - site aurifère illégal s/ crique, motopompes + carbets
    - pirogues ravitaillent garimpeiros, remontent le fleuve
    - orpailleurs avec drague ds rivière, sans autorisation
    - des gens creusent le lit du torrent pour chercher de l'or, ils ont des tamis et une pompe
    - l'eau est toute boueuse au village, les chercheurs d'or clandestins sont revenus en amont
    - en chassant je suis tombé sur un camp en forêt, ils lavent la terre au mercure pour sortir les paillettes
    - y a une barge qui aspire le fond du fleuve toutes les nuits, c'est pour l'or
    - trois types avec des batées et une rampe de lavage retournent la berge dans la réserve
    - Un garde du parc a localisé un placer exploité sans titre minier.
    - Extraction sauvage de pépites dans un ruisseau cévenol
- intent: C06.08.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - tripot arrière-salle de bar, poker avec mises
    - bonneteau s/ parvis, barons + guetteur
    - machines à sous non autorisées [ds café](place:public_building)
    - toutes les nuits ça joue de grosses sommes aux cartes dans la cave du restaurant, y a même un croupier
    - un type plume les touristes avec trois gobelets et une boule sur un carton
    - l'épicier prend des paris sur les matchs sous le comptoir, mon fils y laisse sa paye
    - ils ont monté un casino dans une villa, roulette et tout, sur invitation
    - des hommes misent du liquide aux dés derrière le marché, c'est organisé
    - Lotos à but lucratif tenus chaque semaine sous couvert d'une fausse association.
    - Un bookmaker clandestin opère aux abords de l'hippodrome
- intent: C06.08.06
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ex-conjoint devant [dom](place:home) malgré interdiction de contact, pas de violence
    - violation CJ, indiv interdit de paraître vu ds la commune
    - porteur bracelet électronique hors périmètre
    - j'ai une ordonnance de protection et il est garé en bas, il a pas le droit de m'approcher
    - le juge lui a interdit le stade et je le vois dans la tribune
    - le tribunal a ordonné la fermeture du bar et ils ont brisé les scellés pour rouvrir
    - il est assigné à résidence et il sort tous les soirs, il va même plus pointer
    - mon voisin a été condamné à arrêter son chantier et les maçons sont revenus ce matin
    - Un homme enfreint la mesure d'éloignement prononcée contre lui.
    - Un commissaire de justice constate qu'un jugement reste délibérément inexécuté.
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - appel anonyme annonce bombe [au lycée](place:public_building) pr 14h, évac en cours
    - mail menace explosif tribunal, rien trouvé pr l'instant
    - menace engin piégé centre commercial, 2000 pers, FO avisées
    - je suis au standard, un homme vient de dire que tout allait sauter dans une heure et il a raccroché
    - on a trouvé écrit dans les toilettes qu'une bombe est cachée dans le bâtiment
    - les parents ont tous reçu un message sur l'ENT qui parle d'explosifs placés [dans le collège](place:public_building)
    - quelqu'un a posté qu'il avait piégé la salle de concert pour ce soir, rien n'[a explosé](explosion), on fait sortir les gens
    - une voix déformée nous demande de l'argent sinon il déclenche une charge dans l'hôtel
    - L'aérogare est évacuée après un coup de fil évoquant un engin à retardement.
    - Une lettre annonce le plastiquage imminent de la sous-préfecture
- intent: C07.02.00
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ça chauffe entre les émeutiers et les flics, un habitant a pris un éclat dans le mollet, [il marche](on_ground:no)
- intent: C07.02.00
  metadata: {departure: "3120", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - la cité s'[embrase](fire), ils ont retourné des voitures, y en a qui [brûlent](fire), et ils attendent la police avec des barres
- intent: C07.02.00
  metadata: {departure: "3610", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Des émeutiers dressent un barrage et y enflamment une poubelle.
- intent: C07.02.00
  metadata: {departure: "3650", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - émeute, conteneurs en [feu](fire) contre façade, groupes hostiles, attendre escorte
- intent: C07.02.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VU quartier nord, 50aine cagoulés, barricades, tirs de mortiers d'artifice s/ FO
    - guet-apens BAC, cocktails molotov lancés, [pas de feu](fire:no) persistant [ni blessé](injured:no)
    - c'est la guerre en bas, des dizaines de jeunes affrontent les CRS et cassent tout
    - des bandes masquées pillent les magasins de l'avenue, ça court dans tous les sens
    - ils attaquent le commissariat avec des feux d'artifice, ils sont une centaine
    - Troisième nuit de heurts dans le quartier, l'éclairage public coupé par les casseurs
- intent: C07.03.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - DF, dispute couple, cris, pas de coups
    - conflit père / fils majeur, refuse de quitter le [dom](place:home), 0 violence
    - fratrie se dispute héritage ds maison des parents, verbal
    - on s'engueule avec ma femme, elle veut me mettre dehors, personne a frappé personne
    - ma fille de [seize ans](age) claque les portes et hurle, on n'arrive plus à se parler, venez la raisonner
    - le repas de famille tourne au vinaigre, mon beau-père et mon mari se crient dessus
    - on se sépare et il veut emporter tous les meubles, il m'a jamais touchée mais le ton monte
    - ma belle-mère s'est installée [chez nous](place:home) et ça fait des scènes tous les soirs, là c'est trop
    - Scène de ménage sans violence rapportée par un proche
    - Deux sœurs se querellent au sujet du placement de leur mère.
- intent: C07.03.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - père n'a pas ramené enfts à 18h, jugement JAF, joignable
    - NRE, mère refuse droit de visite
    - garde alternée non respectée, enft chez ex, pas en danger
    - c'est mon week-end et mon ex-femme veut pas me donner les petits, je suis devant sa porte
    - il devait me rendre ma fille à la fin des vacances et il dit qu'il la garde
    - les grands-parents refusent de me restituer mon fils, pourtant c'est moi qui ai la garde
    - ça fait trois fois qu'elle vient pas au point rencontre avec le gamin, j'ai la décision du juge
    - je sais où ils sont, ils vont bien, mais leur père m'empêche de les récupérer alors que c'est ma semaine
    - Un parent divorcé se heurte à un refus de remise de ses jumeaux.
    - Droit d'hébergement bafoué : la mère ne présente pas l'enfant
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - conflit voisins pr haie mitoyenne, verbal uniquement
    - diff voisinage, servitude de passage fermée par chaîne
    - querelle de palier, poussette ds parties communes
    - le voisin coupe les branches de mon cerisier sans me demander, on est en train de se disputer
    - la dame du dessus secoue ses tapis sur mon linge, ça dure depuis des années, j'en ai marre
    - il fait son barbecue exprès sous mes fenêtres, y a [pas le feu](fire:no), c'est pour m'embêter
    - ceux d'à côté mettent leurs poubelles devant mon portail et quand je le dis ça fait toute une histoire
    - on est fâchés avec la ferme d'en face à cause de ses poules qui viennent [chez nous](place:home), il est venu râler
    - Deux copropriétaires s'opposent sur l'usage de la cour.
    - Guerre de clôture entre riverains d'un lotissement
- intent: C07.03.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - diff locatif, bailleur a changé serrure, locataire s/ palier
    - usager conteste refus de dossier au guichet CAF, reste calme
    - désaccord entre colocs s/ partage des charges
    - mon propriétaire veut pas me rendre la caution, on est à l'état des lieux et ça coince
    - je suis pas d'accord avec l'agent de la déchetterie, il refuse ma remorque et moi je bouge pas
    - un ancien ami garde mes affaires [chez lui](place:home) et veut pas que je vienne les chercher
    - mon locataire me laisse pas entrer pour les travaux, on discute à travers la porte
    - on a un désaccord avec des chasseurs sur le droit de passer par ce chemin, c'est tendu mais correct
    - Un abonné s'oppose au technicien venu poser son compteur.
    - Brouille entre membres d'une association pour les clés du local
- intent: C07.03.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - litige commercial, garagiste retient VL, facture contestée
    - salarié licencié réclame solde de tout compte, employeur refuse
    - client exige remboursement, SAV refuse, pas de trouble
    - le serrurier me demande mille deux cents euros au lieu des cent cinquante annoncés, je veux pas signer
    - mon patron m'a pas payé depuis deux mois, je fais quoi moi
    - l'artisan a laissé la salle de bain à moitié faite et il veut quand même la totalité
    - les déménageurs refusent de décharger tant que je règle pas un supplément qui était pas au devis
    - on conteste l'addition, ils ont compté deux bouteilles de trop, on veut bien payer le reste
    - Un acheteur et un concessionnaire s'opposent sur un vice caché.
    - Contentieux entre un fournisseur et un gérant pour une livraison non conforme
- intent: C07.04.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - débrayage usine, piquet 60 salariés, calme
    - mvt social conducteurs bus, arrêt de travail depuis 5h
    - grévistes devant clinique, brasero maîtrisé, accès libre
    - les ouvriers ont cessé le travail ce matin, ils sont [tous dehors](trapped:no) avec les drapeaux du syndicat
    - je vous préviens que le personnel se met en grève à midi, on sera devant l'entrée
    - les éboueurs ont posé les gants, ils tiennent un piquet au dépôt pour leurs salaires
    - je suis DRH, toute l'équipe de nuit refuse de prendre son poste et campe dans la cour
    - les dockers ont débrayé, ils font une assemblée [sur le quai](place:street), y a pas de casse
    - Les enseignants reconduisent leur mouvement et se regroupent devant l'établissement.
    - Préavis suivi à 80 % à la plateforme de tri
- intent: C07.04.02
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - cortège syndical, 1 manifestante [incommodée](injured) par lacrymos, [consciente](conscious)
- intent: C07.04.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - manif non déclarée, 300 pers, cortège vers préfecture
    - défilé agriculteurs + tracteurs centre-ville, banderoles
    - y a plein de monde qui descend le boulevard avec des pancartes en criant des slogans
    - des étudiants défilent contre la réforme, ils prennent toute la rue, c'est pacifique
    - des gens tapent sur des casseroles [devant la mairie](place:street) pour protester, ils ont un mégaphone
    - on organise une marche pour le climat et on est beaucoup plus nombreux que prévu
    - des motards en colère font une opération escargot avec des drapeaux
    - Sit-in de militants sur l'esplanade contre un projet routier
    - Un millier d'opposants à la fermeture de la maternité battent le pavé.
- intent: C07.04.03
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - tekos s/ ancien aérodrome, 1 participant déshydraté, [conscient](conscious)
- intent: C07.04.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - rave ds carrière, env 800 teufeurs, murs de son
    - convoi camions sono s'installe s/ terrain agricole, free en préparation
    - y a des centaines de jeunes dans mon pré avec des enceintes géantes, ça fait boum boum depuis minuit
    - une teuf sauvage s'est montée dans la forêt, des fourgons garés sur trois kilomètres
    - ils ont ouvert le hangar abandonné pour une soirée techno, y a des lasers et des groupes électrogènes
    - je suis le maire, des raveurs arrivent de partout sur le plateau, rien n'a été déclaré
    - on entend de l'électro depuis le causse, c'est une fête clandestine, ils parlent de rester trois jours
    - Cinq mille amateurs de techno investissent un terrain militaire
    - Un garde forestier découvre un sound system en pleine zone protégée.
- intent: C07.04.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - rassemblement tuning parking hyper, 200 VL statiques
    - apéro géant lancé s/ réseaux, 500 pers s/ pelouses
    - veillée hommage spontanée, bougies, foule calme
    - les supporters fêtent la victoire [sur la place](place:street), y a un monde fou, c'est bon enfant
    - un influenceur a donné rendez-vous à ses fans [devant le magasin](place:street), ils sont des centaines
    - une procession arrive avec beaucoup de pèlerins et personne nous avait prévenus
    - une centaine de caravanes se réunissent [sur le stade](place:public_building) pour une grande convention
    - y a un flashmob [dans la gare](place:public_building), ils dansent tous, c'est pas une manif
    - Concentration de motards improvisée au sommet du col
    - Un pique-nique géant attire une affluence imprévue au bord du lac.
- intent: C07.05.00
  metadata: {departure: "2111", vital: true, signs: [unconscious], attack: "no", style: mixed}
  examples: |
    - alcoolisation massive s/ [VP](place:street), H ne [réagit plus](conscious:no) à la stimulation, [respire](breathing)
    - il a descendu une bouteille de rhum [sur la plage](place:street) et maintenant [impossible de le réveiller](conscious:no)
- intent: C07.05.00
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - pers ivre sur [VP](place:street), petite [plaie](bleeding) au menton, cohérence limitée
- intent: C07.05.00
  metadata: {departure: "2410", vital: false, signs: [], facts: ["injured"], attack: "no", style: mixed}
  examples: |
    - un papy qui a forcé sur le pastis s'est écorché les mains [sur la place](place:street), il rigole, il est cuit
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - H alcoolisé couché sur [VP](place:street), [répond aux questions](conscious), ne tient pas debout
    - OH aigu, jeune 22a vomit devant bar, [conscient](conscious)
    - SDF éthylisé s/ banc, [somnolent](drowsy) mais réveillable, [ventile bien](normal_breathing,breathing)
    - y a un monsieur complètement saoul allongé devant la supérette, il grogne quand on lui parle
    - ma copine a trop bu, on est [sur le trottoir](place:street) devant la boîte, elle arrive plus à marcher mais [elle me parle](conscious)
    - il est pas malade hein, il cuve, il pue le pinard, mais il est affalé dans l'[abribus](place:street) et il [peut pas se lever](on_ground)
    - euh y a un jeune déchiré à la vodka sur la pelouse du parc, il a vomi partout, il a les yeux ouverts
    - mon pote s'est pris une cuite monumentale à la feria, il est mort, enfin [il parle](conscious), mais on peut pas le porter
    - je suis chauffeur, au terminus j'ai un passager ivre mort, il marmonne et il se rendort
    - La police municipale demande un bilan pour une personne fortement alcoolisée [sur un parking](place:street).
    - Soirée étudiante trop arrosée : un participant [incapable de se relever](on_ground) sur le parvis
- intent: C07.05.00
  metadata: {departure: "2460", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - F ébriété ++ hurle s/ place, déambule s/ chaussée
    - un gars bourré comme un coing fait la circulation au milieu du carrefour, il va se faire renverser
    - une dame très éméchée s'accroche aux gens à l'arrêt de tram, [elle pleure](conscious), elle rit, elle dit n'importe quoi
    - y a un type beurré qui marche tout au bord du quai, il manque de tomber à l'eau à chaque pas
    - Un individu pris de boisson gesticule et se déshabille à moitié [devant la gare](place:street).
- intent: C07.05.00
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - un homme qui a un bon coup dans le nez est assis dans le caniveau, il sait plus où il habite
    - je sortais mes poubelles et y a un soûlard en tee-shirt contre ma grille, il bafouille, il va prendre froid
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - IPM, H titube s/ trottoir, debout, [pas blessé](injured:no), pr police
    - indiv aviné importune passants, bouteille à la main, marche seul
    - 2 fêtards imbibés chantent ds fontaine, RAS santé
    - un poivrot braille [dans la rue](place:street) avec sa canette, [il a rien](injured:no), il est juste plein
    - j'ai mis un client dehors, il est torché, il zigzague vers le centre, à pied heureusement
    - c'est encore le même qui a picolé toute la journée devant l'épicerie, il tient aux murs et il chante
    - trois mecs pétés sortent du bistrot en beuglant, ils se battent pas, ils sont juste bien attaqués
    - Un homme en état d'ébriété déambule bruyamment [dans la rue](place:street) piétonne.
    - Des commerçants se plaignent d'un buveur chancelant sous les halles.
- intent: C07.06.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - req voit 3 lumières en triangle, stationnaires, sans bruit
    - objet lumineux non identifié ds le ciel, pas de chute
    - signalement ovni, disque argenté, vidéo dispo
    - vous allez me prendre pour un fou mais y a une soucoupe au-dessus du champ
    - on voit une file de points brillants qui avancent dans le ciel, c'est pas des avions
    - une boule orange est restée immobile puis elle est partie à une vitesse impossible
    - y a un truc bizarre là-haut qui change de couleur et fait des angles droits, ma femme le voit aussi
    - je crois que c'est des extraterrestres, un grand cigare silencieux a traversé les nuages
    - Plusieurs habitants décrivent une étrange lueur verte évoluant au-dessus de la vallée.
    - Phénomène céleste inexpliqué observé par un astronome amateur
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - arbre en travers [RD](address), 2 voies coupées, pas de VL impliqué
    - palettes perdues s/ chaussée, gêne circu
    - grosse branche s/ [VP](place:street), tronçonnage à prévoir
    - matelas voie de droite rocade, usagers l'évitent
    - botte de paille tombée d'une remorque, route obstruée
    - barrières de chantier couchées s/ chaussée, passage impossible
    - y a un tronc qui barre toute la route, je peux pas passer, personne est dessous
    - une camionnette a perdu son échelle, elle est en plein milieu de la nationale
    - je viens d'éviter de justesse un canapé posé sur la voie, dans le noir on le voit pas
    - un gros caillou est au milieu de la route du col, un seul, mais faut le contourner
    - alors y a pas d'accident hein, juste un sapin couché sur le chemin communal et le car scolaire va arriver
    - des conteneurs à poubelles ont roulé sur le boulevard, les voitures slaloment entre
    - y a une espèce de grande tôle par terre dans le virage, quelqu'un va crever ou pire
    - le trampoline de quelqu'un a atterri sur la départementale et il bouche un côté
    - un camion a lâché des madriers au rond-point et il est parti sans s'en rendre compte
    - je rentrais du marché et y a un panneau tombé en travers de la piste cyclable, trop lourd pour moi
    - on a mis des parpaings [sur la route](place:street) à la sortie du village, faudrait les enlever avant qu'il y ait un drame
    - un peuplier mort s'est affalé sur le pont, il touche pas de fils, mais plus rien ne passe
    - y a un caddie et de la ferraille sur les rails du tram, ça bloque
    - la rue est bouchée par un tas de gravats qui a glissé d'une benne
    - Un chêne abattu coupe l'unique accès au hameau.
    - Chargement de tuyaux déversé [sur la chaussée](place:street), circulation entravée
    - Un automobiliste signale un réfrigérateur abandonné au milieu d'un carrefour.
    - La gendarmerie sollicite une tronçonneuse pour libérer une voie encombrée de branchages.
- intent: C07.07.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], attack: "no", style: mixed}
  examples: |
    - gravillons + débris de verre répandus ds giratoire, risque 2RM
    - un tracteur a semé des betteraves et de la boue sur cent mètres, ça encombre toute la descente
- intent: C07.07.01
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], attack: "no", style: mixed}
  examples: |
    - tampon d'égout déplacé milieu de rue, balisage demandé
    - un pare-chocs entier traîne sur la voie rapide, tout le monde donne des coups de volant, faudrait signaler
    - Un plot en béton déplacé empiète sur la voie, sans signalisation
- intent: C07.07.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - bande de roulement PL s/ [autoroute](place:motorway), pas d'AVP, transmis sté d'[autoroute](place:motorway)
    - sur l'[autoroute](place:motorway) y a un vélo tombé d'un porte-vélos, voie du milieu, personne l'a percuté
- intent: C07.07.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - plainte bruit hélico, rotations incessantes depuis 6h
    - avions de nuit malgré couvre-feu aéroport, riverain excédé
    - bang supersonique chasseur, vitres ont vibré, pas de dégât
    - les avions de chasse passent au ras des toits, ça fait un boucan terrible, mes chevaux s'affolent
    - y a un coucou qui fait de la voltige au-dessus de [chez nous](place:home) tout l'après-midi, on s'entend plus
    - depuis qu'ils ont changé le couloir aérien on dort plus, un décollage toutes les trois minutes
    - les ULM du club nous cassent les oreilles tous les dimanches
    - un hélicoptère fait du surplace depuis une heure, il est pas en difficulté, mais le [bébé](infant) peut pas dormir
    - Des habitants dénoncent le vacarme des tours de piste de l'aérodrome.
    - Le ronronnement de l'avion largueur exaspère le village
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - musique forte appt 3e, 2h du mat, refus de baisser
    - tapage noct terrasse bar, cris + sono
    - aboiements continus + perceuse la nuit chez voisin
    - les voisins font la java, les basses font trembler mes murs, je bosse à cinq heures
    - y a un karaoké [dans le jardin](place:home) d'à côté, ils braillent depuis des heures
    - une voiture est garée sous ma fenêtre avec la musique à fond, impossible de fermer l'œil
    - c'est [pas des coups de feu](shooting:no), c'est des pétards, mais ils font un raffut pas possible dans la cour
    - le gars du dessus joue de la batterie à minuit, j'ai tapé au plafond, rien à faire
    - Une fête dans une location saisonnière empêche tout l'immeuble de dormir.
    - Nuisances sonores d'une salle de mariage à l'aube
- intent: C07.07.04
  metadata: {departure: "5220", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - des jeunes ont forcé la borne incendie et toute la flotte descend dans notre parking, y en a vingt centimètres
- intent: C07.07.04
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - street pooling, 3 hydrants forcés, chaussée noyée
    - BI ouverte volontairement, jet proche ligne élec
    - quelqu'un a dévissé le poteau des pompiers, l'eau dévale la rue et personne sait le refermer
    - Un gardien signale un poteau d'incendie laissé grand ouvert par des adolescents.
- intent: C07.07.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - PI ouvert par jeunes, geyser s/ [VP](place:street), service des eaux avisé
    - les gamins ont ouvert la borne rouge pour se rafraîchir, ça gicle jusqu'[au deuxième](floor) étage
    - ils remplissent une piscine gonflable avec la bouche d'incendie, ça coule depuis midi
    - c'est pas une canalisation cassée, c'est la prise d'eau des pompiers qu'ils ont ouverte pour jouer
    - Canicule : des hydrants transformés en fontaines dans tout le quartier
- intent: C07.07.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - indésirable ds hall banque, refuse de quitter les lieux
    - perturbateur salle d'attente, dérange patients, non violent
    - mendicité insistante terrasse, gérant dde éviction
    - j'ai un client qui veut pas sortir alors qu'on ferme, il est pas saoul, il est juste pénible
    - un type embête tout le monde à la médiathèque, il s'assoit à côté des gens et fait du bruit exprès
    - des gars pas invités se sont incrustés à notre soirée [à la salle des fêtes](place:public_building) et veulent pas décoller
    - y a un monsieur qui sonne à tous les interphones depuis une heure et qui traîne dans l'entrée
    - un ancien adhérent exclu revient tous les jours gêner les cours, on lui a demandé de partir
    - Un trublion interrompt la séance de cinéma et ignore le personnel.
    - Un importun s'accroche au comptoir d'un hôtel malgré les demandes du réceptionniste
- intent: C07.08.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - transpondeur 7500, vol commercial dérouté de force, info contrôle aérien
    - pirate de l'air à bord, exige changement de destination
    - hélico détourné, pilote contraint de voler vers maison d'arrêt
    - ma sœur m'écrit de l'avion que des hommes ont pris le contrôle du cockpit
    - je suis hôtesse, un passager oblige le commandant à aller se poser ailleurs
    - notre pilote a dit à la radio que son client le menace et lui impose un autre cap
    - on est en vol, ils ont annoncé que l'appareil était à eux maintenant et qu'on n'allait plus à Nice
    - un inconnu est monté dans le bimoteur et force mon instructeur à décoller
    - Un long-courrier aux mains de pirates demande à atterrir.
    - Hijacking d'un jet d'affaires signalé par la compagnie
- intent: C07.08.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - ferry dérouté par indiv ayant pris la passerelle, CROSS avisé
    - acte de piraterie s/ cargo, équipage contraint de changer de route
    - vedette à passagers détournée, skipper ss menace
    - des hommes sont montés à bord et ils obligent le capitaine à mettre le cap au large
    - mon mari m'appelle du chalutier, des types ont pris la barre et veulent traverser la Manche
    - on est sur la navette fluviale, quelqu'un a viré le pilote et emmène le bateau je sais pas où
    - notre voilier a été abordé, ils nous forcent à naviguer vers une autre île
    - je suis l'armateur, notre pétrolier a déclenché son alerte de sûreté, il est sous le contrôle d'inconnus
    - Un commando s'empare d'un yacht et de sa route en pleine mer
    - Des marins mutinés déroutent un porte-conteneurs.
- intent: C07.08.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - bus détourné de sa ligne, indiv impose itinéraire au machiniste
    - chauffeur PL contraint de rouler vers destination inconnue, passager menaçant
    - alarme discrète taxi, client le force à continuer, géoloc en cours
    - je suis dans le car, un homme oblige le conducteur à quitter l'[autoroute](place:motorway) et à l'emmener ailleurs
    - un type a pris le volant du bus pendant la pause et il roule avec nous dedans
    - [mon collègue](place:work) m'a soufflé qu'un auto-stoppeur lui impose de conduire jusqu'à la frontière
    - des jeunes ont forcé la navette à changer de trajet pour les déposer dans leur quartier
    - notre ambulance suit plus son parcours, l'accompagnant menace l'équipage pour aller autre part
    - Un individu prend les commandes d'un tramway et brûle les stations.
    - Autocar de tourisme dérouté sous la contrainte
- intent: C07.09.01
  metadata: {departure: "2460", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - indiv en furie détruit tout ds agence, incontrôlable, FO dde VSAV
    - un homme déchaîné démolit la terrasse du café, à quatre ils arrivent pas à le tenir
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - H retranché à [dom](place:home) avec fusil, seul, menace de tirer s/ quiconque approche
    - forcené barricadé, jette meubles par fenêtre, GIGN avisé
    - mon voisin a pété un câble, il s'[est enfermé](stuck) avec sa carabine et [il hurle](conscious) que personne le sortira vivant
    - il a cloué les volets, il veut pas de l'huissier, il dit qu'il descendra le premier qui entre, y a personne avec lui
    - mon frère est devenu fou furieux, il fracasse la maison à la hache, on s'est tous sauvés dehors
    - un ancien employé s'est bouclé dans l'atelier avec une barre à mine, il est enragé, on a évacué
    - Un septuagénaire armé tient tête aux gendarmes depuis sa ferme.
    - Quartier bouclé autour d'un homme reclus et hors de lui
- intent: C07.09.02
  metadata: {departure: "2460", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - pers menaçante, propos délirants, barre de fer en main, sur [VP](place:street)
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - H avec machette [ds la rue](place:street), menace passants, [pas de vict](injured:no)
    - indiv agressif armé tesson s/ quai, tente de pousser voyageurs
    - y a un type qui se balade avec un grand couteau en faisant des moulinets, il a touché personne
    - un homme pointe un pistolet sur les voitures qui passent, il a pas tiré
    - mon cousin est parti avec une batte en disant qu'il allait se faire quelqu'un, il en est capable
    - un gars fait tourner une tronçonneuse [sur le trottoir](place:street) en fixant les gens, on s'[est enfermés](stuck) dans la boutique
    - il lance son molosse vers les promeneurs et le retient au dernier moment, il va arriver un malheur
    - Un individu connu pour sa violence arpente le marché un sabre à la main.
    - Homme menaçant muni d'un cutter dans une galerie, [aucun blessé](injured:no)
- intent: C07.09.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - rôdeur lotissement, regarde par-dessus clôtures, capuche
    - 2 indiv testent poignées de portes, repérages probables
    - H photographie accès et caméras du site depuis 1h, comportement louche
    - y a quelqu'un qui tourne autour [de la maison](place:home) avec une lampe, il est pas entré
    - un monsieur bizarre fait les cent pas devant [chez la voisine](place:home) et note des choses sur un carnet
    - ça fait trois soirs que je vois la même silhouette derrière la haie, ça me rassure pas
    - des gens sonnent partout pour voir qui est absent et font des marques à la craie sur les portails
    - un type louche zieute dans les voitures du parking, [il a rien](injured:no) cassé pour l'instant
    - Un éleveur aperçoit un inconnu qui épie ses bâtiments à la tombée de la nuit.
    - Allées et venues suspectes d'un homme derrière les entrepôts
- intent: C07.09.05
  metadata: {departure: "A300", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - H à pied s/ TPC [autoroute](place:motorway), hagard, semble avoir besoin de soins
    - un homme pieds nus boite sur la [bande d'arrêt d'urgence](place:motorway) de l'[autoroute](place:motorway), il a l'air épuisé
- intent: C07.09.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - piéton s/ [BAU](place:motorway), marche dos au trafic, [non blessé](injured:no)
    - 2 pers traversent les voies de la rocade à pied
    - je viens de doubler un gars qui marche le long de l'[autoroute](place:motorway) avec un bidon, sans gilet
    - y a une femme qui fait du stop [sur la quatre](place:motorway) voies, les camions la frôlent
    - quelqu'un se promène dans le tunnel du périph, tout en noir, j'ai failli le faucher
    - des jeunes ont enjambé la glissière et longent la voie express, [personne a été touché](injured:no)
    - Un joggeur aperçu sur une bretelle [autoroutière](place:motorway)
    - Les caméras du PC trafic montrent un marcheur entre deux échangeurs.
- intent: C07.10.00
  metadata: {departure: "5520", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - VL abandonné devant lieu de culte, bonbonnes + fils visibles, périmètre
- intent: C07.10.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - fourgon sans plaques stationné moteur tournant, 3 occupants, depuis 2h
    - VL fait plusieurs passages au ralenti devant bijouterie
    - y a une camionnette blanche qui tourne dans le quartier et s'arrête devant chaque maison
    - une voiture que personne connaît est au fond de l'impasse, feux éteints, avec deux types dedans
    - la plaque de devant est pas la même que celle de derrière, elle est là depuis mardi, c'est louche
    - la même berline noire me suit depuis la sortie [du travail](place:work), elle s'arrête quand je m'arrête
    - quelqu'un a laissé un utilitaire aux vitres masquées près du marché et il est parti en courant
    - Un break à l'immatriculation maquillée intrigue le gardien du dépôt.
    - Manège inquiétant d'un 4x4 aux abords d'une ferme isolée
- intent: C07.11.00
  metadata: {departure: "4160", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - pli avec poudre blanche service courrier, 2 agents isolés, asymptomatiques
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - bagage abandonné hall gare, périmètre en place, démineurs demandés
    - paquet avec fils apparents devant mairie
    - y a une valise toute seule sous un banc depuis une heure, elle est à personne
    - un homme a posé un sac à dos contre le pilier et s'est éloigné très vite
    - on a reçu un carton sans expéditeur qui fait tic-tac, on n'y a pas touché
    - une cocotte-minute scotchée est posée devant l'entrée de l'école, ça me paraît pas normal
    - j'ai une grosse enveloppe avec des taches grasses et un truc dur dedans, j'ose pas l'ouvrir
    - Un sac de sport oublié dans une rame entraîne l'évacuation de la station.
    - Mallette sans propriétaire au comptoir d'enregistrement
- intent: C07.12.00
  metadata: {departure: "2420", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - y a eu des [tirs](shooting) [dans la rue](place:street), [personne est touché](injured:no), mais une dame a eu tellement peur qu'elle se sent mal [sur le trottoir](place:street)
- intent: C07.12.00
  metadata: {departure: "GRE", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - [tirs](shooting) en cours vers la [foule](many_people) place du marché, gens fuient, pas de touché vu
    - [ça tire dans le centre commercial](shooting,place:public_building,public_site), tout le monde court, je suis cachée dans une cabine, je sais pas s'il y a des blessés
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "yes", style: mixed}
  examples: |
    - détonations entendues type AAF, 4 ou 5, [pas de vict](injured:no) connue
    - [tirs](shooting) en l'air cortège de mariage, [0 blessé](victims,injured:no)
    - CDF s/ façade kebab fermé, impacts, auteurs partis en scoot
    - rafales entendues secteur cité, req confiné, ne voit rien
    - voisin [tire à la carabine](shooting) [ds son jardin](place:home), [personne touché](injured:no)
    - douilles au sol + bruits de [tirs](shooting) il y a 5 min, [aucune vict](injured:no) s/ place
    - échange de [tirs](shooting) entre 2 VL, repartis, [pas de blessé](injured:no) signalé
    - plusieurs appels pr [coups de fusil](shooting) de nuit, origine indéterminée
    - j'ai entendu pan pan pan [dans la rue](place:street), je suis sûre que c'est une arme, je vois personne par terre
    - ça tire en bas de l'immeuble, on s'est couchés dans le couloir, [chez nous](place:home) [tout le monde va bien](injured:no)
    - c'était pas des pétards, j'ai fait l'armée, c'était du neuf millimètres, du côté du stade
    - un type a [vidé son chargeur](shooting) en l'air devant la discothèque et il est remonté en voiture
    - une balle a traversé ma fenêtre et s'est logée dans le mur, [on n'a rien](injured:no)
    - ça a [canardé](shooting) vers le point de deal, tout le monde a détalé, y a pas l'air d'avoir de blessé
    - euh je sais pas si je fais bien d'appeler, y a eu comme deux [coups de fusil](shooting) chez le fermier puis plus rien
    - quelqu'un s'amuse à tirer sur les panneaux au bord de la route, à balles réelles
    - on vient de me [tirer dessus](shooting) depuis une moto, ils m'ont raté, c'est la portière qui a pris
    - je regardais la télé et ça a claqué sec six fois de suite, après une voiture a démarré en trombe
    - ça défouraille derrière les garages, j'ose pas regarder par la fenêtre
    - le monsieur d'en face [a fait feu](shooting) en l'air pour faire partir des jeunes, il a touché personne
    - on entend comme une mitraillette au loin, vers la zone industrielle, ça s'est arrêté là
    - mon portail est criblé de plombs, ça vient de se passer, j'ai entendu les deux cartouches partir
    - ils ont arrosé la vitrine du bar à la kalach, c'était fermé, y avait [personne dedans](trapped:no,stuck:no)
    - Des riverains rapportent une série de détonations d'arme à feu vers minuit.
    - [Tirs](shooting) d'intimidation contre un pavillon, aucun occupant atteint
    - Un gardien a vu un homme faire usage d'un pistolet [sur un parking](place:street) désert.
    - [Fusillade](shooting) [sans victime](injured:no) entre deux groupes, des étuis retrouvés
    - Une promeneuse entend siffler des balles près du lotissement, hors période de chasse.
- intent: C07.13.01
  metadata: {departure: "2410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - mouvement collectif en détention, 1 surveillant contusionné
- intent: C07.13.01
  metadata: {departure: "3430", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - les détenus se révoltent au bâtiment C, ils ont allumé des matelas dans la coursive
- intent: C07.13.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - MA : 60 détenus refusent de réintégrer, ERIS demandées
    - émeute centre pénitentiaire, coursive saccagée, clés prises, [pas de blessé](injured:no)
    - des prisonniers sont montés sur le toit de la prison, je les vois de [chez moi](place:home), ils lancent des tuiles
    - ici le gradé de la centrale, on a perdu le contrôle d'une aile, ils ont bloqué les grilles
    - ça se soulève au centre de rétention, ils démontent les portes des chambres
    - mon frère m'appelle de sa cellule, il dit que tout l'étage est en rébellion contre les matons
    - Cour de promenade occupée par des condamnés en colère
    - La direction d'une maison d'arrêt signale un début d'insurrection aux ateliers.
- intent: C07.13.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - rodéo urbain, 5 motocross sans casque, roues arrière
    - runs sauvages ZI, VL côte à côte, spectateurs
    - quads tournent s/ [esplanade entre les piétons](address), [pas de blessé](injured:no)
    - des voitures font des dérapages [sur le parking](place:street) du supermarché, ça crisse depuis une heure
    - ils font la course sur le boulevard tous les vendredis soir, à deux de front
    - y a des jeunes en bécane qui lèvent la roue [dans le parc](place:street), ils passent et repassent
    - ça drifte autour du rond-point, ça [fume](smoke) des pneus mais y a [pas le feu](fire:no)
    - une bande de scooters fait des allers-retours pleins [gaz](gas) dans la résidence pour se filmer
    - Concours de burns et de donuts improvisé devant un entrepôt
    - Des pilotes de cross sillonnent la cité en multipliant les acrobaties.
- intent: C07.13.03
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - 30aine d'indiv regroupés pied d'immeuble, ambiance tendue
    - attroupement hostile autour patrouille, pas de jets
    - badauds massés devant commerce, refusent de se disperser
    - y a tout un paquet de jeunes qui se rassemblent devant le lycée, ça sent la bagarre mais y a rien encore
    - ils sont une vingtaine à stagner dans l'entrée, on peut plus rentrer [chez nous](place:home)
    - une foule s'agglutine devant la maison d'un voisin, ça grossit et ça gronde
    - plein de gars en noir se regroupent au coin de la rue, je sais pas ce qu'ils attendent
    - toute une troupe fait le pied de grue devant les urgences et commence à s'énerver
    - Un groupe compact reste [sur la place](place:street) malgré les sommations.
    - Cohue menaçante à la sortie du tribunal
- intent: C07.13.04
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - accès dépôt pétrolier bloqué par tracteurs, aucun camion ne sort
    - blocus lycée, poubelles empilées devant grilles, [pas de feu](fire:no)
    - militants enchaînés portail usine, entrée impossible
    - ils ont cadenassé les portes de la fac, personne peut entrer ni travailler
    - des gens ont mis des palettes devant notre plateforme et empêchent les livraisons
    - les pêcheurs barrent l'entrée du port avec leurs bateaux depuis ce matin
    - on a des activistes assis devant les engins, le chantier est paralysé
    - des agriculteurs ont déversé du fumier devant la centrale d'achat et tiennent tous les accès
    - Le péage est occupé et fermé par un barrage de protestataires.
    - Une raffinerie coupée du monde par un cordon de poids lourds
- intent: C07.13.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - drone au-dessus centrale nucléaire, zone interdite
    - survol maison d'arrêt par drone, largage possible
    - paramoteur ds ZIT base militaire, 2 passages
    - y a un drone qui stationne au-dessus [de mon jardin](place:home) et qui nous filme
    - un petit engin télécommandé tourne au bout des pistes de l'aéroport, c'est défendu là
    - je suis agent de sécurité du site Seveso, un appareil à quatre hélices passe au-dessus des cuves
    - un avion de tourisme fait des cercles sur le barrage alors que l'espace est fermé
    - quelqu'un fait voler son quadricoptère au-dessus du public du stade sans autorisation
    - Une montgolfière pénètre dans le périmètre aérien protégé du sommet.
    - Vols nocturnes de drones repérés sur l'arsenal
- intent: C07.13.06
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - incident de séance conseil municipal, suspension, calme revenu
    - envahissement terrain fin de match, [pas de blessé](injured:no), pr info
    - incident bureau de vote, urne secouée, président dde passage
    - y a eu un petit accroc pendant la cérémonie, quelqu'un a coupé le micro du préfet, c'est rentré dans l'ordre
    - je vous signale juste un souci à l'entrée du concert, une barrière a cédé, [personne n'a rien](injured:no)
    - un spectateur a allumé un fumigène en tribune, il est éteint, je le signale pour la main courante
    - l'audience a été interrompue par un esclandre dans le public, on voudrait une patrouille
    - on a eu un moment de flottement au contrôle, un visiteur a forcé le portique puis il est ressorti
    - Un meeting brièvement perturbé par une irruption sur scène
    - L'organisateur rend compte d'un incident mineur au départ de la course.
- intent: C07.13.07
  metadata: {departure: "2460", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - H très excité sur [VP](place:street), crie, tape ds panneaux, pas d'arme
    - une femme surexcitée hurle toute seule dans la galerie et renverse les présentoirs, elle a pas l'air d'avoir bu
    - y a un gars à cran qui court entre les tables en gesticulant, on n'arrive pas à le calmer
- intent: C07.13.07
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - mortiers d'artifice tirés pr s'amuser s/ place, [pas de feu](fire:no)
    - cortège mariage bloque carrefour, fumigènes, klaxons
    - des gens déguisés en clowns s'amusent à effrayer les passants
    - un énergumène est grimpé sur la statue et harangue tout le monde, il veut pas sauter, il fait son spectacle
    - ils tournent un clip sans autorisation au milieu de la rue, c'est la pagaille
    - Un plaisantin sème la panique [au marché](place:street) avec une corne de brume.
    - Chahut de fin d'année : farine et pétards sur l'avenue
- intent: C08.01.00
  metadata: {departure: "5210", vital: false, signs: [], facts: ["work_needed:dry"], attack: "no", style: mixed}
  examples: |
    - 3 cm d'eau [RDC](floor) pavillon après ruissellement, aspi à eau
    - assèchement salle de classe, eau de pluie passée sous portes
    - la pluie est rentrée par la baie vitrée, tout le séjour est trempé, on éponge mais on s'en sort pas
    - c'est pas une fuite hein, ça vient de dehors, le caniveau déborde et j'ai deux doigts d'eau [dans mon salon](place:home) de coiffure
    - euh l'eau boueuse du champ a traversé la cuisine, c'est redescendu mais il en reste une pellicule partout
    - après la grosse averse la moquette des bureaux est gorgée d'eau, ça fait floc floc, vous auriez de quoi aspirer ?
    - Le parquet du gymnase recouvert de quelques centimètres d'eau de ruissellement
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], attack: "no", style: mixed}
  examples: |
    - cave inondée suite orage, 60 cm, pompage demandé
    - parking sous-sol -[2 noyé](victims), pluies, env 1 m sur 400 m2
    - épuisement vide sanitaire, remontée de nappe
    - refoulement égouts après averse, garage enterré plein
    - Avec ce qui est tombé cette nuit j'ai de la flotte jusqu'aux genoux au sous-sol, le congélateur flotte
    - bonjour, il faudrait une pompe, la descente de garage s'est remplie comme une piscine pendant l'orage
    - ma cave se remplit depuis qu'il pleut, ça sort du sol, ça va bientôt toucher la chaudière
    - je tiens le restaurant [sur le quai](place:street), le fleuve a rempli ma réserve, y a bien quatre-vingts centimètres à vider
    - le fossé est bouché et toute la pluie s'est déversée dans mon atelier en contrebas, j'en ai aux mollets
    - Le syndic indique que les caves de la résidence sont sous un mètre d'eau depuis les pluies de la veille.
    - bassin d'orage débordé, 1m20 ds chaufferie collège
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - crue, rivière sortie [de son lit](place:home), 6 habitations touchées, [pas de vict](injured:no)
    - inond. lotissement, niveau monte, hab réfugiés à l'étage
    - RD submergée sur 200 m, ruisseau déborde, aucun VL engagé
    - brèche ds digue, eau se dirige vers camping
    - submersion marine front de mer, commerces envahis, gros coeff
    - l'eau monte, elle est déjà à la troisième marche, la rivière est [dans le jardin](place:home), on a monté les meubles
    - notre rue c'est un torrent, ça emporte les poubelles et ça entre dans toutes les maisons
    - on est encerclés par l'eau à la ferme, le chemin a disparu, on va bien mais on peut plus partir
    - le ruisseau d'habitude c'est un filet, là il passe par-dessus le pont et il arrive [chez ma mère](place:home)
    - tout le bas du village a les pieds dans l'eau, je suis l'adjoint, il y a des personnes âgées à évacuer
    - le passage sous la voie ferrée est complètement noyé, on voit plus que le haut des panneaux
    - l'étang a débordé, les mobil-homes baignent, on a regroupé tout le monde à l'accueil
    - ça recommence comme il y a cinq ans, les sacs de sable servent à rien, ça passe par-dessus
    - on est inondés, on est inondés, tout le quartier, j'ai coupé le courant, qu'est-ce qu'on fait
    - la mer a franchi le muret et elle rentre dans les [rez-de-chaussée](floor)
    - Brusque montée des eaux : un hameau coupé du monde
    - Le maire rapporte que le canal déborde et gagne les premières habitations.
    - Une crue éclair a traversé la zone artisanale en fin d'après-midi.
    - la Loire est dans les champs depuis hier et là elle lèche le seuil de la porte
- intent: C08.01.00
  metadata: {departure: "5330", vital: true, attack: "no", style: mixed}
  examples: |
    - pers agrippée au toit [de sa maison](place:home), courant violent, eau aux gouttières, va lâcher
    - on [est bloqués](stuck) dans la voiture, le gué a débordé, l'eau arrive aux vitres et les portières s'ouvrent plus
- intent: C08.02.00
  metadata: {departure: "2561", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - départ de plaque face nord, traces entrantes, nb impliqués inconnu
    - je viens de voir un énorme nuage de neige dévaler le couloir en face, je sais pas s'il y avait du monde
    - une plaque à vent a lâché sous nos skis, on est tous en surface, y en a un qui [a mal au](injured) genou
- intent: C08.02.00
  metadata: {departure: "2561", vital: true, attack: "no", style: mixed}
  examples: |
    - avalanche hors piste, 2 skieurs [ensevelis](buried), recherche DVA en cours
    - toute la pente est partie, mon copain était devant, je le vois plus, il est sous la neige
    - on était en raquettes, une coulée nous a emportés, j'ai sorti ma femme mais elle répond pas
    - on sonde, on sonde, ça bipe à un mètre cinquante, il est enfoui depuis dix minutes
    - Une cordée balayée par une avalanche, trois alpinistes manquent à l'appel
- intent: C08.02.00
  metadata: {departure: "5240", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - coulée de neige sur route du col, chaussée coupée, personne dessous
- intent: C08.02.00
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - aval. contre chalet inoccupé, dégâts à évaluer
    - la neige est descendue de la montagne jusque dans le parking de la résidence, ça a poussé les voitures, y avait personne
    - Le gardien du refuge signale qu'une grosse coulée de printemps a traversé le sentier, [sans victime](injured:no).
- intent: C08.03.00
  metadata: {departure: "4410", vital: true, attack: "no", style: mixed}
  examples: |
    - la terre a tremblé et la maison des voisins s'est écrasée sur eux, on les entend appeler
- intent: C08.03.00
  metadata: {departure: "4420", vital: true, attack: "no", style: mixed}
  examples: |
    - séisme, immeuble R+3 écroulé, habitants sous décombres
- intent: C08.03.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - suite secousse tellurique cheminée descellée, menace [VP](place:street)
- intent: C08.03.00
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - secousse ressentie 10 s, fissures murs, [pas de blessé](injured:no)
    - tout a tremblé, les lustres se balançaient, la vaisselle est tombée, et maintenant j'ai une lézarde dans le mur
    - le sol a bougé deux fois, tout l'immeuble est descendu [dans la rue](place:street), on n'ose pas remonter
    - euh il y a eu une réplique, plus forte, le carrelage s'est fendu et les portes ferment plus
    - Magnitude 5,1 : de nombreuses façades abîmées dans la vallée
    - La principale du collège a fait évacuer les classes après une secousse sismique et demande un contrôle.
- intent: C08.03.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - séisme ressenti, aucun dégât, req voulait confirmation
    - vous avez senti ? mon lit a bougé tout seul avec un grondement, c'était la terre qui tremblait ? y a rien de cassé
    - ça a secoué quelques secondes dans tout le village, les chiens aboyaient, je voulais juste le signaler
- intent: C08.04.00
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - impact foudre sur pavillon, prises noircies, [pas de flamme](fire:no), reco combles
    - un éclair est tombé sur l'antenne, la télé et la box ont grillé, ça sent le chaud mais je vois rien brûler
    - le tonnerre est tombé sur la maison ! tout est devenu blanc, plus de courant, [on n'a rien](injured:no) mais venez vérifier
    - j'ai vu comme une boule de lumière sortir de la prise au moment du coup de tonnerre, le mur est tout noir
- intent: C08.04.00
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - pendant l'orage le grand sapin a pris un éclair, il est fendu de haut en bas, ça [brûle pas](fire:no), mais j'aimerais qu'on regarde
    - Le paratonnerre de la mairie frappé en pleine nuit, un contrôle est demandé
    - Un agriculteur indique qu'un éclair a touché son hangar, sans départ de [feu](fire) visible.
- intent: C08.04.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], attack: "no", style: mixed}
  examples: |
    - toiture percée par la foudre, [ni feu](fire:no) [ni vict](injured:no), bâche à poser
    - on s'est pris la foudre sur le toit, ça a arraché des tuiles et il pleut dans le grenier
- intent: C08.04.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], attack: "no", style: mixed}
  examples: |
    - peuplier foudroyé, débris sur chaussée
- intent: C08.04.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - la foudre a tapé le clocher, y a des pierres qui tiennent à peine au-dessus du parvis
- intent: C08.05.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], attack: "no", style: mixed}
  examples: |
    - toiture arrachée rafales, env 30 m2, bâchage
    - tuiles envolées maison indiv, pluie ds chambres
    - Le vent m'a enlevé la moitié du toit, je vois le ciel depuis le couloir, il faudrait mettre une bâche
    - la tempête a fait sauter le velux et des ardoises, on a mis des bassines mais ça suffit pas
    - les plaques du toit de la bergerie sont parties dans le champ cette nuit, le foin prend l'eau, faut couvrir
    - Le proviseur signale que la couverture en zinc de l'internat a été soulevée par le vent.
    - faîtage emporté coup de vent nocturne, PA seule, protection provisoire
- intent: C08.05.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], attack: "no", style: mixed}
  examples: |
    - arbre couché par le vent en travers [RD](address), 2 sens bloqués, pas de VL dessous
    - grosse branche sur chaussée suite coup de vent, tronçonnage
    - chute d'arbre sur voie communale, accès hameau impossible
    - y a un platane déraciné qui barre toute l'avenue, avec ce vent, [personne n'a été touché](injured:no)
    - le trampoline des voisins a décollé avec les bourrasques et il a atterri au milieu de la nationale
    - euh je rentre du boulot et je peux pas passer, trois pins sont tombés [sur la route](place:street), ça souffle très fort
    - les rafales ont renversé la palissade du chantier, elle est à plat sur la voie de bus
    - Coup de tabac : des troncs jonchent la route forestière
    - le vieux tilleul a pas résisté au vent, il est en travers de l'impasse et l'infirmière peut plus passer
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - mini tornade sur bourg, nbx toits touchés, bilan en cours
    - vents violents camping, caravanes retournées, [0 blessé](victims,injured:no)
    - dégâts tempête multiples lieu-dit, hangar soufflé + arbres
    - ça souffle tellement que l'abri de jardin s'est envolé, la clôture est par terre et la véranda est en train de partir
    - on a vu un entonnoir descendre des nuages, en trente secondes il a tout ravagé [dans la rue](place:street)
    - un chêne s'est abattu sur notre maison avec le vent, on est [tous sortis](trapped:no), [on n'a rien](injured:no)
    - le chapiteau de la fête s'est soulevé d'un coup, tout vole, les tables, les barrières, heureusement c'était vide
    - c'est un vrai ouragan ici, les volets s'arrachent, le carport s'est plié en deux
    - ça a duré toute la nuit, ce matin les serres sont en miettes et j'ai des arbres partout dans la cour
    - Une trombe dévaste une vingtaine de pavillons sur le littoral
    - Le passage du cyclone a endommagé plusieurs cases du quartier.
    - ça hurle dehors, la baie vitrée a été enfoncée par une rafale et tout s'envole [dans le salon](place:home)
    - Des vents à 150 km/h couchent des dizaines d'arbres dans la commune
- intent: C08.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - tôles bardage battent au vent, risque chute sur [VP](place:street)
    - antenne TV pliée par bourrasque, pend au-dessus trottoir R+4
    - échafaudage oscille, rafales 110, filets déchirés
    - l'enseigne de la pharmacie tient plus que par un boulon, à chaque rafale elle se balance au-dessus des passants
    - mon sapin penche de plus en plus vers la maison, les racines se soulèvent à chaque coup de mistral
    - avec la tramontane le chapeau de cheminée est à moitié décroché, il va finir sur une voiture
    - y a une énorme branche cassée par le vent qui reste suspendue juste au-dessus de l'entrée de l'école
    - Des riverains s'inquiètent d'un panneau publicitaire tordu par les rafales et prêt à céder.
    - panneaux solaires soulevés par le vent, tiennent par les câbles, [rue passante](address)
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - pignon [pavillon](building:house) en travaux tombé, [pas de vict](injured:no), pas d'explo
    - ma vieille toiture s'est affalée d'un coup [dans la maison](place:home,building:house), ça a fait un de ces boucans, je suis [indemne](injured:no)
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], facts: ["building:house"], attack: "no", style: mixed}
  examples: |
    - le plafond [de notre chambre](place:home) est tombé avec les poutres, on était en bas par chance, [on est dehors](trapped:no)
    - Un voisin rapporte qu'une longère inhabitée est tombée en partie sur la ruelle.
- intent: C08.06.00
  metadata: {departure: "4410", vital: true, attack: "no", style: mixed}
  examples: |
    - effondrement [maison](building:house), 1 pers sous gravats, répond faiblement
    - la [maison](building:house) d'à côté vient de s'écrouler, y a plus qu'un tas de pierres, la mamie était dedans
- intent: C08.06.00
  metadata: {departure: "4410", vital: true, facts: ["building:house"], attack: "no", style: mixed}
  examples: |
    - papa cassait un mur porteur et tout l'étage lui est venu dessus, on le voit plus
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - plancher 2e tombé ds [appart](building:flat) [du 1er](floor), logements vides
    - la [cage d'escalier](building:block) de l'[immeuble](building:block) s'est effondrée, [personne dedans](trapped:no,stuck:no) mais les gens [du troisième](floor) peuvent plus descendre
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], facts: ["building:block"], attack: "no", style: mixed}
  examples: |
    - écroulement partiel façade collectif R+2, gravats sur [VP](place:street), recensement en cours
- intent: C08.06.00
  metadata: {departure: "4420", vital: true, attack: "no", style: mixed}
  examples: |
    - [immeuble](building:block) R+4 écroulé, occupants manquants, nuage de poussière
- intent: C08.06.00
  metadata: {departure: "4420", vital: true, facts: ["building:block"], attack: "no", style: mixed}
  examples: |
    - le bâtiment s'est affaissé sur lui-même comme un château de cartes, y avait des familles à tous les étages, ça crie dessous
    - un balcon s'est détaché [du troisième](floor) avec des gens dessus, ils sont sous la dalle
    - Deux immeubles vétustes s'écroulent en centre-ville, des habitants portés disparus [sous les décombres](buried)
- intent: C08.06.00
  metadata: {departure: "4430", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - effondt faux plafond + poutre [salle des fêtes](building:public), [ERP](place:public_building,building:public) fermé
    - je suis la gardienne de l'[école](building:public), le préau vient de tomber, non, les enfants étaient déjà partis
    - La voûte de l'[église](building:public) s'est effondrée dans la nuit alors que l'édifice était fermé.
- intent: C08.06.00
  metadata: {departure: "4430", vital: true, attack: "no", style: mixed}
  examples: |
    - toit [supermarché](building:public) effondré, clients coincés dessous
    - [au restaurant](place:public_building,building:public) le plancher s'est ouvert, des tables entières sont passées dans la cave, y a du monde sous les débris
    - Le plafond d'une [discothèque](building:public) s'abat sur la piste, plusieurs clients [ensevelis](buried)
- intent: C08.06.00
  metadata: {departure: "4430", vital: true, facts: ["building:public"], attack: "no", style: mixed}
  examples: |
    - la tribune a cédé pendant le match, y a des spectateurs écrasés sous les gradins
- intent: C08.06.00
  metadata: {departure: "4440", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - charpente [entrepôt](building:industrial) à terre, personnel évacué, appel fait, 0 manquant
    - un [silo](building:silo) s'est éventré à la coopérative et il a entraîné le bâtiment avec, ça n'a pas explosé, [pas de blessé](injured:no)
- intent: C08.06.00
  metadata: {departure: "4440", vital: false, signs: [], facts: ["building:industrial"], attack: "no", style: mixed}
  examples: |
    - le toit de notre atelier de production a plié sous le poids et tout est venu par terre, les gars étaient en pause dehors
    - La couverture d'une plateforme logistique cède sur 2 000 m²
- intent: C08.06.00
  metadata: {departure: "4440", vital: true, attack: "no", style: mixed}
  examples: |
    - racks + mezzanine écroulés [usine](building:industrial), 2 caristes [ensevelis](buried)
    - le hangar de l'[usine](building:industrial) s'est couché, [mon collègue](place:work) est pris sous les poutrelles, je vois que ses jambes
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chute de blocs sur [RD](address) gorges, pas de VL touché
    - glissement de terrain derrière hab, talus sur terrasse
    - mur de soutènement éboulé sur chemin, env 20 m3
    - un pan de la falaise s'est décroché, il y a des rochers gros comme des voitures [sur la route](place:street)
    - la colline est en train de descendre, la terre et les arbres glissent vers les maisons
    - y a une coulée de boue et de cailloux qui a dévalé le talus, ça bouche toute la chaussée
    - euh des pierres dégringolent de la paroi depuis tout à l'heure, y en a déjà un bon tas devant le tunnel
    - le bord de la dune s'est éboulé [sur la plage](place:street), on a vérifié, y avait personne en dessous
    - un gros rocher a roulé de la montagne et s'est arrêté contre mon garage, j'ai peur que d'autres suivent
    - Un chauffeur de car signale un éboulis obstruant la corniche.
    - le terrain au-dessus de [chez nous](place:home) a lâché, on a de la terre et des blocs jusqu'aux fenêtres de derrière
- intent: C08.07.00
  metadata: {departure: "5310", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - trou ds chaussée diam 2 m, profond, circu à dévier
    - fontis sur parking, s'agrandit, pas de VL dedans
    - affaisst voirie devant n°18, enrobé fissuré sur 10 m
    - la route s'est creusée d'un coup devant chez moi, on voit les tuyaux au fond
    - le goudron s'enfonce quand les camions passent, ça fait une cuvette et ça sonne creux
    - y a un cratère qui s'est ouvert au milieu du carrefour, on pourrait y mettre une voiture
    - dans le virage la moitié de la voie est descendue de cinquante centimètres, ça fait une marche
    - le sol s'est dérobé dans notre allée, je crois qu'il y a une ancienne marnière dessous
    - Une cavité apparaît sous le boulevard, le bitume cède
    - Un conducteur de bus signale un tassement important de la route à l'entrée du pont.
- intent: C08.07.00
  metadata: {departure: "5540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - trottoir enfoncé autour regard, balisage en attendant voirie
    - les pavés se sont effondrés [dans la rue](place:street) piétonne, c'est pas énorme mais quelqu'un va mettre le pied dedans
- intent: C08.08.01
  metadata: {departure: "5420", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fûts abandonnés en forêt, suintent, sol souillé
    - pollu hydrocarbures terrain vague, env 50 m2, pas de cours d'eau proche
    - quelqu'un a vidé des bidons d'huile de vidange dans le champ, la terre est toute noire
    - un camion est venu déverser une boue verdâtre au bord du chemin, l'herbe a grillé tout autour
    - y a un tas de vieilles batteries et de pots de solvant qui s'infiltrent dans le sol derrière l'ancienne casse
    - le pulvérisateur a lâché tout son désherbant dans le pré, mille litres, ça pénètre dans la terre
    - on a découvert des plaques d'amiante cassées et des sacs de poudre jetés dans la garrigue
    - Des sols contaminés au fioul près d'un jardin partagé
    - Un agent de l'ONF constate un épandage sauvage de goudron sur une parcelle.
- intent: C08.08.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], attack: "no", style: mixed}
  examples: |
    - traînée de gasoil sur 300 m rond-point, chaussée glissante
    - flaque d'huile [VP](place:street), absorbant nécessaire, pas d'AVP
    - la route est couverte d'un truc gras, du mazout je dirais, ça brille, les deux-roues vont se casser la figure
- intent: C08.08.02
  metadata: {departure: "5410", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - irisations sur rivière, 200 m, origine inconnue, barrage à prévoir
    - mortalité piscicole + mousse blanche aval STEP
    - nappe de GO bassin du port, autour pontons
    - rejet lisier ds ruisseau, captage AEP en aval
    - le ruisseau est devenu tout bleu, un bleu pas naturel, ça sort d'une buse
    - je suis à la pêche et tous les poissons remontent le ventre en l'air, l'eau sent le produit
    - y a comme des arcs-en-ciel à la surface du canal et ça empeste le mazout, les canards sont tout collants
    - des galettes de pétrole arrivent sur le sable avec la marée, y en a sur toute la plage
    - j'ai vu un gars vider sa cuve dans l'étang, maintenant y a une pellicule marron qui s'étale
    - euh la rivière est blanche comme du lait depuis la sortie de l'usine, c'est normal ?
    - Une péniche laisse un sillage d'hydrocarbures sur le fleuve
    - Le garde-pêche alerte sur des eaux usées qui se déversent dans le lac.
- intent: C08.09.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], attack: "no", style: mixed}
  examples: |
    - grêle, verrière + tuiles cassées, protection à mettre
    - il est tombé des grêlons comme des balles de tennis, mon toit est une passoire
    - Un violent orage de grêle a criblé les toitures du lotissement.
- intent: C08.09.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - avec ce qu'il a neigé, des paquets de glace énormes pendent du toit au-dessus du trottoir
- intent: C08.09.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], attack: "no", style: mixed}
  examples: |
    - verglas généralisé côte [RD](address), VL en travers sans choc, signalisation
    - il pleut du verglas, le pont est une patinoire, faudrait arrêter les voitures avant qu'il y ait un drame
- intent: C08.09.00
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fortes chutes de neige, 15 VL immobilisés sur plateau, [pas de blessé](injured:no)
    - orage stationnaire, pluies diluviennes sur commune, maire dde point de situation
    - on est pris dans les congères depuis trois heures, on voit plus la route, il neige sans arrêt, on a encore du chauffage
    - c'est le déluge ici, tonnerre, grêle, des trombes d'eau depuis une heure, j'ai jamais vu ça, tout le hameau a des dégâts
    - Épisode cévenol : cumuls exceptionnels et nombreuses routes impraticables
- intent: C08.09.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - y a un brouillard à couper au couteau et ça gèle, je voulais prévenir que c'est très mauvais sur le plateau
- intent: C08.10.01
  metadata: {departure: "5330", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - tsunami, vague sur tout le littoral, dégâts majeurs
    - la mer s'est retirée très loin et puis un raz-de-marée a tout emporté, on est montés sur la colline
- intent: C08.10.01
  metadata: {departure: "5340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - après le cyclone toute l'île est dévastée, on est des centaines sans toit, sans eau, sans rien
- intent: C08.10.01
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - éruption en cours, coulée de lave vers habitations, évac à organiser
    - commune sinistrée, routes ponts réseaux détruits, PCS déclenché
    - le volcan crache, il pleut des cendres sur tout le quartier, on sait pas où aller
    - il ne reste plus rien de la vallée, plus de route, plus de pont, des maisons parties, c'est l'apocalypse
    - le lac du glacier s'est vidé d'un coup, une lave torrentielle a rayé le hameau de la carte, on avait été évacués
    - je suis le maire, c'est un désastre, la nature a ravagé trois villages, il nous faut des renforts
    - Cataclysme dans l'arrière-pays : des milliers de sinistrés
    - La préfecture décrit un canton entièrement ravagé et parle déjà d'état de catastrophe naturelle.
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - étincelles tableau élec, disjoncté, [pas de flamme](fire:no)
    - CC sur multiprise, plastique fondu, courant coupé, contrôle caméra thermique
    - grésillements compteur Linky + odeur de chaud, RAS visuel
    - arcs élec coffret éclairage public, [pas de feu](fire:no)
    - j'ai branché le radiateur, ça a fait des étincelles et les plombs ont sauté, la prise est toute noire
    - ça crépite dans le mur derrière l'interrupteur et la lumière clignote, ça [brûle pas](fire:no) mais j'ai peur
    - y a eu un flash dans la boîte à fusibles, ça sent le plastique chaud, personne a pris le jus
    - je crois que deux fils se sont touchés dans le plafonnier, ça a claqué et la douille a fondu
    - le lave-linge a fait un court-jus, une petite [fumée](smoke) et puis plus rien, je l'ai débranché, vous pouvez vérifier ?
    - dans la gaine technique du palier ça fait bzzz avec des petits éclairs bleus
    - Un commerçant signale un amorçage dans son armoire électrique, [sans incendie](fire:no).
    - Surchauffe d'un disjoncteur à la médiathèque
- intent: C09.01.02
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - tout l'immeuble a disjoncté d'un coup, ça revient, ça repart, on voudrait que quelqu'un jette un œil au local
- intent: C09.01.02
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - EHPAD sans alim, groupe électrogène HS, résidents OK pr l'instant
    - le courant est coupé et l'appareil à oxygène de mon mari est sur batterie, il va bien, mais il reste deux heures d'autonomie
    - Un éleveur indique que la ventilation de son poulailler est arrêtée faute de courant.
- intent: C09.01.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - coupure de courant quartier, pas de pers à risque, renvoi Enedis
    - plus d'élec ds logement dep 2h, ni odeur [ni fumée](smoke:no)
    - on est dans le noir, toute la rue, vous savez quand ça va revenir ?
    - j'ai plus de jus depuis ce matin et mon congélateur est plein, j'ai réenclenché le compteur ça fait rien
    - les lampadaires et les [feux](fire) du carrefour sont tous éteints, y a plus d'électricité nulle part
    - bonsoir, plus rien ne s'allume [chez moi](place:home), ni la télé ni le chauffage, les voisins c'est pareil
    - Black-out : trois mille foyers privés d'électricité
- intent: C09.01.03
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fil à terre ds jardin, étincelles, personne à proximité
    - conducteur HTA à terre ds pâture, grésille, [0 vict](victims,injured:no)
    - la ligne est tombée sur mon portail en fer, ça crépite, on n'y touche pas
    - il y a un gros fil noir qui s'est décroché, il gigote au sol en lançant des étincelles
    - euh j'ai un fil de la ligne posé sur le toit de ma voiture garée, je suis pas dedans, je peux y aller ?
- intent: C09.01.03
  metadata: {departure: "5540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ligne élec au sol sur [RD](address), sous tension ?, périmètre, Enedis avisé
    - câble BT tombé sur trottoir devant école
    - y a un fil du poteau qui traîne par terre en travers de la rue, je sais pas s'il y a du courant dedans
    - un câble EDF est couché dans une flaque sur le chemin, les gamins passent par là pour le car
    - les voitures roulent sur un câble électrique qui est descendu [sur la chaussée](place:street), faudrait barrer
    - Une ligne à haute tension gît sur la départementale
    - Un cycliste a remarqué des fils électriques dénudés reposant sur la piste.
- intent: C09.01.04
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - câble enterré sectionné par mini-pelle, élec, conducteur [indemne](injured:no)
    - en élaguant j'ai coupé net le câble qui alimente la maison, j'ai rien, mais le bout pendouille contre la façade
- intent: C09.01.04
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - poteau bois cassé à la base, retenu par les fils
    - le pylône en béton est fendu et il penche [sur la route](place:street), les fils sont tendus à craquer
    - la ferrure qui tient les câbles s'est arrachée de mon mur, tout le paquet se balance dans le vide
    - le filin qui tient les guirlandes au-dessus de la rue a cassé d'un côté
    - La mairie signale un poteau télécom brisé qui menace de verser [sur la chaussée](place:street).
- intent: C09.01.04
  metadata: {departure: "5540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - câble arraché par PL hors gabarit, pend à 2 m au-dessus [VP](place:street)
    - rupture caténaire tram, secteur à baliser
    - un tracteur a accroché la ligne du téléphone avec sa benne, il a tout emporté sur cinquante mètres
    - le camion poubelle a embarqué la fibre, le support est plié en deux
    - Une grue de chantier arrache une ligne aérienne
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - DDE appart 2e, provient du dessus, plafond goutte
    - cumulus percé, 200 L au sol, élec coupée
    - fuite colonne montante, ruisselle sur 4 niveaux cage esc
    - tête sprinkler cassée magasin, réserve trempée, [pas de feu](fire:no)
    - flexible MAL déboîté, cuisine + couloir sous 2 cm
    - il pleut [dans mon salon](place:home), ça vient de [chez le voisin](place:home) du dessus, ça coule par le lustre
    - le tuyau sous l'évier a lâché, ça gicle de partout et je trouve pas le robinet d'arrêt
    - j'ai percé le mur pour une étagère et je suis tombé pile sur la conduite, c'est une fontaine
    - ma fille a oublié le bain, ça a débordé pendant une heure, tout l'appartement est inondé et ça passe en dessous
    - le radiateur s'est décroché, y a de l'eau noire qui se vide sur le parquet, j'ai plus de serpillières
    - j'ai [quatre-vingt-sept ans](age), le chauffe-eau se vide par en dessous et je peux pas me baisser pour fermer
    - le plafond [de la salle de bain](place:home) fait une poche, ça goutte de plus en plus vite, c'est sûrement un tuyau
    - on rentre de week-end et on patauge, c'est le lave-vaisselle qui a fui pendant deux jours
    - les toilettes refoulent, la colonne est bouchée, ça se répand dans tout le couloir
    - c'est [pas du gaz](gas:no) hein, c'est de l'eau, ça siffle et ça pisse au niveau du raccord de la chaudière
    - l'aquarium s'est fendu, six cents litres dans le séjour, et la voisine du dessous tape déjà
    - Dégât des eaux aux archives municipales après la rupture d'un joint
    - Le gardien signale qu'une conduite de chauffage se vide dans le hall de la résidence.
    - le joint du compteur d'eau a sauté, ça arrose tout le palier et ça descend l'escalier en cascade
    - plancher chauffant percé, eau remonte entre les dalles, 40 m2
    - ya de l'eau qui coule le long du mur [de la chambre](place:home), sa vient des tuyaux du dessus, sa arrive sur les prises
- intent: C09.02.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], attack: "no", style: mixed}
  examples: |
    - rupture canalisation cave, 40 cm, vanne inaccessible
    - tuyau éclaté par le gel, sous-sol rés. secondaire plein, à pomper
    - fosse ascenseur remplie, canalisation rompue local technique
    - je descends chercher une bouteille et la cave est pleine d'eau, c'est le tuyau après le compteur qui est fendu
    - une grosse canalisation a pété dans le parking souterrain, les voitures en ont à mi-roue
    - l'arrivée d'eau de la piscine a cassé et tout s'est déversé dans le sous-sol, j'en ai jusqu'à la taille
    - Un hôtelier demande le pompage de sa buanderie, noyée par un ballon d'eau chaude éventré.
    - le robinet du sous-sol est resté ouvert pendant nos trois semaines d'absence, faut tout vider
- intent: C09.02.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], attack: "no", style: mixed}
  examples: |
    - ça dégouline du plafond de la réserve à cause d'une conduite percée, il faudrait protéger les machines avec des bâches
    - La bibliothécaire veut mettre les rayonnages à l'abri d'un écoulement venant des sanitaires de l'étage.
- intent: C09.02.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], attack: "no", style: mixed}
  examples: |
    - conduite AEP cassée sur [VP](place:street), geyser, service des eaux prévenu
    - de l'eau jaillit du bitume au milieu de la rue, à gros bouillons, et pourtant il pleut pas
    - Une canalisation maîtresse cède sous l'avenue
- intent: C09.02.00
  metadata: {departure: "5560", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - écoulement d'eau depuis appart vide, locataire en congés, accès à faire
    - ça sort sous la porte de l'appartement d'en face, de l'eau claire, ils sont à l'étranger et personne a les clés
- intent: C09.02.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - robinet qui goutte, eau coupée, pas de dégât, orienté plombier
    - ma chasse d'eau coule tout le temps, c'est pas grave mais c'est dimanche et j'ai pas de plombier
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [légère odeur](major_leak:no) de [gaz](gas) sur [trottoir](gas_source:street) près coffret, pas de travaux
    - [PGC](major_leak:no) [VP](place:street,gas_source:street), odeur intermittente niveau regard
    - y a des travaux [dans la rue](gas_source:street,place:street) mais ils ont rien cassé, c'est juste qu'on sent un fond de [gaz](gas) près de la [tranchée](gas_source:street)
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], facts: ["gas_source:street"], attack: "no", style: mixed}
  examples: |
    - coffret [gaz](gas) ext porte cassée, [faible odeur](major_leak:no), pas de bruit
    - quand on passe devant le numéro douze y a des bouffées de [gaz](gas), dehors, ça va ça vient
    - je promène mon chien tous les soirs et près du boîtier jaune au coin de la rue ça sent le [gaz](gas) de ville
    - ça remonte de la bouche d'égout, une odeur de [gaz](gas), plusieurs passants l'ont remarquée aussi
    - y a une odeur de [gaz](gas) dans toute l'impasse ce matin, on n'entend rien, on voit rien
    - Des passants signalent une odeur de [gaz](gas) aux abords de l'arrêt de tram.
    - Un releveur de compteurs a perçu une faible émanation de [gaz](gas) en limite de propriété.
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - odeur [gaz](gas) [cage d'escalier](gas_source:building), [pas de sifflement](major_leak:no), GRDF avisé
    - FDG [cuisine](gas_source:building) [pavillon](gas_source:building), robinet fermé, aéré, [0 vict](victims,injured:no)
    - btl [butane](gas) fuyarde au détendeur, [appart](gas_source:building) [RDC](floor)
    - suspi fuite compteur [gaz](gas) [palier](gas_source:building) 3e, occupants RAS
    - odeur mercaptan cantine scolaire, piano éteint, locaux ventilés
    - ça sent le [gaz](gas) [chez moi](place:home,gas_source:building) depuis que je suis rentrée, j'ai ouvert les fenêtres, j'ai touché à rien
    - Ma mère a laissé le bouton de la [gazinière](gas) ouvert [sans flamme](fire:no), je l'ai fermé, elle va bien, mais ça sent encore
    - rien ne brûle, y a [pas de fumée](smoke:no), c'est seulement que ça pue le [gaz](gas) du côté des caves
    - j'ai changé la bouteille et depuis ça fait un tout petit pschit au joint, avec l'eau savonneuse ça bulle
    - euh je sais pas si je vous dérange pour rien, y a comme une odeur de [gaz](gas) près de la chaudière
    - le tuyau de la cuisinière est tout craquelé, il est périmé, et je crois bien qu'il fuit un peu
    - sur le [palier](gas_source:building) ça empeste le [gaz](gas), on sait pas de quel [appartement](gas_source:building) ça vient, personne n'est malade
    - mon compteur de [gaz](gas) tourne alors que tout est éteint, et y a une [petite odeur](major_leak:no) dans le placard
    - j'ouvre la boulangerie et ça sent le [gaz](gas) dans le fournil, j'ai pas allumé la lumière
    - le plombier est passé hier et depuis on a cette odeur de [gaz](gas) [dans la salle de bain](place:home), pas forte mais tenace
    - allô ça sent le [gaz](gas) dans l'[immeuble](gas_source:building), j'ai peur que ça saute
    - La concierge fait part d'effluves de [gaz](gas) dans le local à vélos.
    - [Petite fuite](major_leak:no) sur une plaque de cuisson dans une résidence étudiante
    - Une aide à [domicile](place:home) a senti le [gaz](gas) en arrivant chez un bénéficiaire, qui se porte bien.
    - sa sent le gaze [dans ma cuisine](place:home,gas_source:building) jai fermer la bouteille
    - chauffe-bain [gaz](gas), veilleuse éteinte, odeur ds studio, pas de céphalées
- intent: C09.03.00
  metadata: {departure: "4150", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - odeur [gaz](gas) atelier [usine](gas_source:industrial) près aérotherme, vanne barrée
    - [dans notre entrepôt](place:work,gas_source:industrial) une bouteille de chariot élévateur fuit doucement, on a ouvert les portes de quai
- intent: C09.03.00
  metadata: {departure: "4150", vital: false, signs: [], facts: ["gas_source:industrial"], attack: "no", style: mixed}
  examples: |
    - détecteur méthane 1er seuil chaufferie site indus, coupure auto OK
    - je suis chef d'équipe à la fonderie, les gars sentent un peu le [gaz](gas) vers le four numéro deux, on a arrêté la ligne
    - Le responsable maintenance d'une laiterie a détecté une microfuite sur une bride du réseau [gaz](gas).
- intent: C09.03.00
  metadata: {departure: "4170", vital: false, signs: [], facts: ["gas_source:other"], attack: "no", style: mixed}
  examples: |
    - VL GPL stationné, [petite fuite](major_leak:no) réservoir, à l'air libre
    - citerne [propane](gas) jardin, suintement au raccord, odeur faible
    - au camping, la bonbonne du barbecue perd, on n'arrive pas à la fermer complètement, on l'a mise à l'écart
    - dans le camping-car ça sent le [propane](gas) dès qu'on ouvre le coffre à bouteilles
- intent: C09.03.00
  metadata: {departure: "4310", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - y a une drôle d'odeur dans le couloir, un peu œuf pourri, c'est peut-être le [gaz](gas) ou les égouts, je saurais pas dire
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], facts: ["gas_source:street"], attack: "no", style: mixed}
  examples: |
    - conduite [gaz](gas) arrachée par [pelleteuse](major_leak), fuite franche, [sifflement](major_leak) ++
    - coffret [gaz](gas) défoncé par VL en manœuvre, fuite ouverte, [pas de blessé](injured:no)
    - gazoduc HP touché par engin agricole, bruit assourdissant
    - on creusait et le godet a crevé le tuyau jaune, ça souffle comme un réacteur, ça pue le [gaz](gas) dans toute la rue
    - je suis le chef de chantier, on a accroché une moyenne pression au marteau-piqueur, ça fuit plein pot, j'ai arrêté les engins
    - le poste de détente au bout de l'avenue hurle, on s'entend plus, ça sent le [gaz](gas) à trois cents mètres
    - en plantant un piquet devant chez lui le voisin a transpercé le branchement, le [gaz](gas) fuse, ça soulève les graviers
    - une grosse [grosse fuite](major_leak) de [gaz](gas) sur le boulevard, les ouvriers courent et crient d'éteindre les cigarettes
    - Un quartier bouclé après la perforation d'une conduite de [gaz](gas) par une foreuse
    - L'exploitant du réseau annonce une rupture franche de canalisation de [gaz](gas) [en pleine rue](place:street) commerçante.
    - DO [gaz](gas) PE 63 sectionné trancheuse, centre-bourg, riverains à confiner
- intent: C09.03.01
  metadata: {departure: "4110", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - réseau MPB endommagé chantier [VP](place:street,gas_source:street), projection de terre, GRDF dde renforcée
    - y a un boucan énorme qui sort du [trottoir](gas_source:street), la poussière vole, c'est le [gaz](gas), y [a l'école](place:public_building) juste à côté
    - le [trottoir](gas_source:street) vibre tellement ça pousse, les terrassiers disent que c'est la grosse conduite de [gaz](gas) qui est ouverte
- intent: C09.03.01
  metadata: {departure: "4130", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [PGR](major_leak) [immeuble](gas_source:building) R+6, colonne [gaz](gas) sectionnée, évac en cours
    - très forte odeur [gaz](gas) + souffle audible sous-sol centre commercial, public nombreux
    - explo à 60 % LIE [cave](gas_source:building) collectif, agent [gaz](gas) SLL, demande [PGR](major_leak)
    - dans la [cave](gas_source:building) le [gaz](gas) sort à fond, on l'entend siffler depuis le [deuxième étage](floor), c'est irrespirable, on fait sortir tout le monde
    - des voleurs ont arraché les tuyaux en cuivre dans la [cage d'escalier](gas_source:building), le [gaz](gas) se déverse à plein débit
    - mon mari a scié la conduite en croyant que c'était l'eau, c'est le [gaz](gas), ça sort à toute pression, la [maison](gas_source:building) en est pleine
    - ici la [maison](gas_source:building) de retraite, le tuyau de [gaz](gas) [de la cuisine](place:home,gas_source:building) a rompu, ça [siffle](major_leak) très fort et l'odeur gagne les chambres
    - ça n'a pas explosé mais tout l'[immeuble](gas_source:building) est saturé de [gaz](gas), les huit étages, et on entend un souffle dans la gaine
    - [dans le lycée](place:public_building) une conduite de [gaz](gas) s'est décrochée du plafond, ça souffle en continu, on évacue neuf cents élèves
    - Le directeur du cinéma signale un échappement massif de [gaz](gas) dans la [chaufferie](gas_source:building), salles pleines.
    - c'est [pas une petite odeur](major_leak), le compteur de [gaz](gas) est arraché dans le hall et ça nous souffle au visage
- intent: C09.03.01
  metadata: {departure: "4150", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - rupture cana [gaz](gas) [usine](gas_source:industrial), gros débit, 80 salariés évacués
    - un chariot a embouti l'arrivée principale de [gaz](gas) de l'[usine](gas_source:industrial), ça crache très fort, impossible d'atteindre la vanne
- intent: C09.03.01
  metadata: {departure: "4150", vital: false, signs: [], facts: ["gas_source:industrial"], attack: "no", style: mixed}
  examples: |
    - au méthaniseur la bâche s'est déchirée, tout le biogaz part d'un coup, nos détecteurs sont au maximum
    - [Importante fuite](major_leak) de [propane](gas) sur une sphère de stockage, POI déclenché
- intent: C09.03.01
  metadata: {departure: "4170", vital: false, signs: [], facts: ["gas_source:other"], attack: "no", style: mixed}
  examples: |
    - citerne GPL 1 t vanne cassée, nuage blanc au sol, ferme isolée
    - le livreur de [propane](gas) a son flexible qui a cassé, y a un brouillard de [gaz](gas) qui envahit la cour
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fuite [gaz](gas) [enflammée](fire) coffret façade, torchère 2 m
    - cana [gaz](gas) percée en [feu](fire) ds [tranchée](gas_source:street), ouvriers à l'écart
    - le [gaz](gas) qui s'échappe du compteur a pris [feu](fire), ça fait un chalumeau contre le mur
    - des [flammes](fire) sortent du sol là où ils faisaient les travaux, c'est la canalisation de [gaz](gas) qui [brûle](fire) en continu
    - la bouteille de [gaz](gas) crache une grande [flamme](fire) par le robinet, sur la terrasse, on ose pas approcher
    - Un jet de [gaz](gas) s'est [embrasé](fire) à la sortie d'un poste de livraison
- intent: C09.03.01
  metadata: {departure: "4180", vital: false, signs: [], facts: ["fire"], attack: "no", style: mixed}
  examples: |
    - Une torchère de plusieurs mètres s'élève d'un branchement de [gaz](gas) endommagé.
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - GRV [acide](dangerous_goods) percé quai de chargement, 300 L, pas de contact
    - PL citerne à l'arrêt, goutte à goutte vanne, [plaque orange](dangerous_goods) 33/1203
    - Le chef de gare signale un [wagon-citerne](dangerous_goods) qui perd un produit corrosif.
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - au labo un bidon de soude s'est fendu, ça coule sous les paillasses, on est [tous sortis](trapped:no), personne n'en a reçu
    - y a un liquide qui dégouline de la remorque d'un camion, ça fait des bulles sur le goudron, y a une tête de mort dessus
    - à la station le tuyau de la pompe s'est arraché et le sans-plomb continue de couler
    - Un fût de solvant éventré se répand [dans un atelier](place:work) de peinture
- intent: C09.04.01
  metadata: {departure: "4170", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - cuve fioul domestique fuit ds cave, env 500 L
    - ma cuve à mazout est percée, ça pisse par le bas et j'ai rien pour boucher
    - j'ai cassé un vieux baromètre, le mercure s'échappe en petites billes partout sur le carrelage
- intent: C09.04.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], attack: "no", style: mixed}
  examples: |
    - réservoir VL percé parking, essence s'écoule
    - une durite de la nacelle a lâché, l'huile hydraulique se vide [sur la chaussée](place:street)
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], attack: "no", style: mixed}
  examples: |
    - fuite NH3 groupe froid abattoir, personnel évacué, [pas d'incommodé](injured:no)
    - un nuage jaune verdâtre sort d'une cuve de l'usine, ça part avec le vent, nous on est à l'abri
    - mon poste à souder, la bouteille d'acétylène fuit au robinet, j'arrive pas à la refermer
    - Échappement d'hydrogène sur un cadre de bouteilles dans un centre de recherche
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - dégagement [chlore](dangerous_goods) local technique piscine, bassin vidé de son public
    - à la patinoire ça sent très fort l'[ammoniaque](dangerous_goods), un tuyau de la machinerie siffle, y a [plus personne dedans](stuck)
- intent: C09.04.02
  metadata: {departure: "4170", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - btl O2 médical fuit au [domicile](place:home), patient RAS
    - fuite fluide frigo clim, local serveurs
    - la bouteille de CO2 de la tireuse à bière se vide dans la cave du bar, elle est toute givrée
    - le réservoir d'azote derrière la clinique crache un brouillard blanc sans s'arrêter
    - un jet de vapeur sort de la chaussée, c'est le chauffage urbain je crois, c'est [pas de la fumée](smoke:no)
    - Le service d'imagerie rapporte une perte d'hélium sur son IRM.
- intent: C09.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - corniche menace de tomber sur [VP](place:street), morceaux déjà au sol
    - balcon désolidarisé [2e étage](floor), fers apparents
    - la cheminée de la vieille baraque d'en face penche dangereusement, elle va finir [sur le trottoir](place:street)
    - des plaques de crépi se détachent [du cinquième](floor) et y en a une grosse prête à partir
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fissures évolutives façade R+3, craquements, tjs debout, avis CDG
    - plancher fléchit, étais posés par occupant, bât vétuste
    - le mur de l'immeuble fait un ventre, la fissure a doublé depuis hier, on peut y passer la main
    - ça craque dans toute la maison, les portes se coincent, du plâtre tombe, j'ai peur que ça s'écroule
    - depuis qu'ils creusent à côté notre bâtiment bouge, l'escalier se décolle du mur, rien n'est tombé encore
    - la poutre maîtresse est pourrie, elle est en train de plier, on dort ici ou pas ?
    - Un bâtiment menaçant ruine inquiète les riverains
    - L'architecte de la ville juge la structure instable et réclame l'évacuation des locataires.
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [pers bloquée](stuck) asc entre 2e et 3e, calme, ascensoriste injoignable
    - ascenseur HS, 4 occupants dt 1 enfant, pas de malaise
    - cabine immobilisée parking -1, 1 femme, bouton alarme sans réponse
    - monte-charge en rade avec employé dedans, [non blessé](injured:no)
    - asc bloqué, [H 80 ans](age) à l'intérieur dep 1h, délai Otis 2h
    - PMR coincé sur élévateur gare, mi-hauteur
    - portes cabine ne s'ouvrent plus [RDC](floor), 2 ados dedans
    - coupure élec, [qqn enfermé](stuck) ds l'ascenseur tour B 11e
    - téléalarme Koné dde désincarcération usager, technicien indispo
    - ASC BLOQUE 6 PERS SURCHARGE HOTEL
    - je [suis coincée](stuck) dans l'ascenseur, il s'est arrêté d'un coup et la lumière s'est éteinte
    - on est trois là-dedans, ça monte plus, ça descend plus, on appuie sur la cloche et personne répond
    - j'entends ma voisine qui tambourine dans la cabine, elle est arrêtée entre deux étages avec ses courses
    - euh je livre des pizzas, j'ai appuyé sur le sept et ça s'[est bloqué](stuck), ça fait quarante minutes, j'ai presque plus de batterie
    - mon fils de [huit ans](age) est tout seul dans l'ascenseur en panne, il pleure, je lui parle à travers la porte
    - sortez-moi de là, je suis claustrophobe, les portes s'ouvrent de cinq centimètres et je vois que du béton
    - Ça a fait une secousse et l'afficheur marque hors service, on [est enfermés](stuck) avec la poussette, le bébé dort
    - on déménageait, on a mis le frigo dans l'ascenseur et mon beau-frère est [resté prisonnier](stuck) avec
    - je suis le gardien, j'ai un [locataire bloqué](stuck) [au quatrième](floor) dans l'appareil et j'ai pas la clé de déverrouillage
    - la société de dépannage devait venir il y a deux heures, on est toujours suspendus entre deux paliers, il fait chaud
    - c'est l'ascenseur vitré du centre commercial, il est figé à mi-course avec une famille qui fait des signes
    - [personne n'est blessé](injured:no), on est juste bloqués, la cabine a dépassé le dernier étage et elle bouge plus
    - allô, ça capte mal, je suis dans l'assenseur, il est en panne, bâtiment C
    - je faisais le ménage dans les bureaux, tout le monde est parti et le monte-charge s'est arrêté avec moi dedans
    - mon mari est resté en carafe dans notre petit ascenseur privatif, il va bien, il râle
    - la sonnerie de l'ascenseur n'arrête pas et y a une voix qui demande de l'aide dans la gaine
    - Cinq étudiants prisonniers d'un ascenseur de leur résidence
    - Le veilleur de nuit indique qu'une cliente est retenue dans la cabine depuis une demi-heure.
    - Un brancardier et son patient, stable, sont immobilisés dans le monte-malade.
    - Avarie d'ascenseur [au métro](place:public_building), des voyageurs attendent d'être libérés
    - on allait au cinquième, y a eu un clac et depuis plus rien, on [est enfermés](stuck) dans cette boîte, les boutons répondent pas
    - F enceinte 5 mois bloquée cabine, aucune douleur, HLM bât 4
    - mon père m'appelle de l'ascenseur de son immeuble, il y est depuis midi, il s'est assis par terre mais ça va
    - le monte-voitures du parking s'est arrêté entre deux niveaux et je suis dedans au volant
    - Une classe en sortie scolaire [reste coincée](stuck) dans l'ascenseur du musée.
- intent: C09.06.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - asc en panne, [cabine vide](stuck:no), renvoi syndic
    - l'ascenseur marche plus depuis trois semaines, y a [personne dedans](trapped:no,stuck:no), mais qui c'est qui va le réparer à la fin ?
    - c'est pour dire que la cabine reste portes ouvertes au [rez-de-chaussée](floor) et veut plus partir, [on est sortis](trapped:no) sans souci
- intent: C09.07.00
  metadata: {departure: "3360", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - chaudière fioul en surchauffe, 110°, soupape crache, [pas de feu](fire:no)
    - elle veut plus s'arrêter de chauffer, la tôle est bouillante, la peinture cloque, j'ai coupé le courant
- intent: C09.07.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], attack: "no", style: mixed}
  examples: |
    - fumerolles chaufferie collective, corps de chauffe brûlant, [pas de flamme](fire:no)
    - y a un peu de [fumée](smoke) ou de vapeur qui sort de la chaudière, elle est beaucoup trop chaude, ça sent pas le [gaz](gas)
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - emballement chaudière bois, circulateur HS, pression ds le rouge
    - T° anormale chaudière école, arrêt d'urgence sans effet
    - ma chaudière fait un bruit de cocotte-minute, l'aiguille est à fond et les tuyaux cognent
    - l'eau bout dans les radiateurs, la chaudière à granulés tremble, j'ai peur qu'elle éclate
    - le thermostat doit être mort, le brûleur tourne en continu et on peut plus tenir dans la chaufferie
    - Le gardien signale une montée en température incontrôlée de la chaudière de l'immeuble.
    - Un générateur de vapeur s'emballe dans une blanchisserie
    - on a trop chargé la chaudière à bûches, elle gronde et le vase d'expansion crache de l'eau bouillante
- intent: C09.08.00
  metadata: {departure: "4160", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - portique radioactivité déclenché déchetterie, benne isolée
- intent: C09.08.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], attack: "no", style: mixed}
  examples: |
    - odeur chimique indéterminée quartier gare, plusieurs appels, [pas d'incommodé](injured:no)
    - ça sent bizarre dans les bureaux, comme du dissolant, c'est [pas du gaz](gas:no), on trouve pas d'où ça vient
    - depuis une heure une puanteur âcre arrive de la zone industrielle, vous êtes au courant de quelque chose ?
    - y a une odeur de caoutchouc chaud qui sort de la VMC dans tout le bâtiment, on voit rien du tout
    - Des émanations d'origine inconnue sont perçues dans une station de métro.
- intent: C09.08.00
  metadata: {departure: "4320", vital: false, signs: [], facts: ["doubt:smoke"], attack: "no", style: mixed}
  examples: |
    - l'usine en face lâche un panache orange pas comme d'habitude, je vois [pas de feu](fire:no), c'est peut-être un incident
- intent: C09.08.00
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - batterie lithium trottinette gonflée, chaude, ne [brûle pas](fire:no)
    - la machinerie de l'escalator fait un bruit de ferraille et ça chauffe, on l'a condamné, y a [pas de blessé](injured:no)
- intent: C09.08.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - l'éolienne tourne à toute vitesse, le frein a l'air cassé, un bout de pale est en train de se détacher
- intent: C09.08.00
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - Défaillance d'une vanne de barrage, l'exploitant demande une évaluation
- intent: C10.01.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - détenu évadé pdt extraction médicale, menotté, transfert 17
    - individu recherché aperçu gare, fiche diffusée, CIC avisé
    - GAV en fuite du commissariat, à pied, [pas de blessé](injured:no)
    - je viens de voir un homme sauter le mur de la prison et monter dans une voiture
    - le type dont la photo passe aux infos, celui qui est en cavale, je crois qu'il est dans mon camping
    - y a un gars avec des menottes qui traverse les jardins en courant, les gendarmes sont loin derrière
    - mon ex a coupé son bracelet électronique et il s'est fait la malle, il a un mandat d'arrêt
    - ici la maison d'arrêt, il nous manque un prisonnier à la remontée de promenade
    - le prévenu a faussé compagnie à son escorte devant le tribunal, il est parti vers le marché
    - Deux condamnés s'échappent d'un centre pénitentiaire
    - Un fugitif sous le coup d'une notice rouge aurait été reconnu dans un hôtel.
- intent: C10.01.02
  metadata: {departure: "2740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - patient SDRE sorti sans autorisation CHS, en pyjama, dep 30 min
    - résident Alzheimer échappé unité protégée, direction inconnue
    - F schizophrène en rupture de ttt, s'est enfuie des urgences vers les bois
    - mon frère est bipolaire, il a sauté de l'ambulance qui l'emmenait en psychiatrie et il a disparu dans les vignes
    - je suis infirmière à la clinique, un de nos patients délirants a escaladé le grillage, on l'a perdu de vue
    - notre fils autiste s'est sauvé du foyer en pleine crise, les éducateurs ne le retrouvent pas
    - papa a une démence, il a forcé la porte [de la maison](place:home) de retraite et il a filé en chaussons
    - un monsieur cérébrolésé a échappé à notre surveillance pendant la sortie, il est parti en courant vers la rivière
    - Un malade hospitalisé d'office fausse compagnie aux soignants
    - Le cadre de santé signale le départ à l'insu du service d'une patiente suivie pour psychose.
- intent: C10.01.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - fugue service psy, [H 35 ans](age), parti [en bus](place:public_building), FO avisées
    - ma sœur était internée sous contrainte, elle s'est barrée de l'hôpital et elle a pris un train
- intent: C10.01.03
  metadata: {departure: "2740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [enfant 4 ans](age) introuvable dep 20 min, camping, tee-shirt rouge
    - [F 88 ans](age) partie du [domicile](place:home) à 14h, pas rentrée, marche avec canne
    - disp. adulte trisomique, pas descendu du car, sans tél
    - PA diabétique disparue, porte ouverte, lit vide, T° ext 2°
    - je trouve plus ma petite, elle jouait [dans le jardin](place:home), le portail est ouvert, elle a [trois ans](age)
    - mon père de [quatre-vingt-dix ans](age) est allé chercher le pain ce matin et il n'est jamais revenu, il perd un peu la tête
    - on a perdu notre garçon à la fête foraine, [six ans](age), je l'ai lâché une seconde
    - mamie n'est plus chez elle, son manteau est là, on a fait tout le village, la nuit tombe
    - ma femme est malvoyante et très fragile, elle est sortie sans moi, ça fait cinq heures que je la cherche
    - je suis animatrice, il nous manque un petit au retour du pique-nique, on a recompté trois fois
    - Un octogénaire volatilisé depuis sa promenade quotidienne
    - Une écolière de [sept ans](age) n'est pas arrivée chez sa nourrice, sans élément évoquant un enlèvement.
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - PNRPAA, [F 84 ans](age), pavillon, volets fermés dep 2 j
    - IDE devant porte close, patient n'ouvre pas, [RDC](floor), clé ds serrure
    - téléassistance : déclenchement médaillon, pas de contact vocal, maison [plain-pied](floor)
    - portage repas non récupéré x2, [H 79 ans](age) vit seul, TV allumée
    - salarié absent 3 j, injoignable, VL devant [domicile](place:home), n'ouvre pas
    - voisin pas vu dep dimanche, chien aboie, [1er étage](floor)
    - pers sans rép, ATCD cardiaques, lumière allumée jour et nuit
    - ma mère décroche pas depuis hier soir, c'est pas son genre, j'habite à six cents kilomètres, elle est seule [dans sa maison](place:home)
    - la petite dame d'à côté n'a pas ouvert ses volets, d'habitude à sept heures c'est fait, j'ai frappé, pas un bruit
    - je suis le facteur, le courrier de ce monsieur s'entasse depuis dix jours et il vient pas quand je sonne
    - euh je viens pour le ménage comme chaque mardi et personne ne m'ouvre, pourtant je sais qu'elle sort jamais
    - papy ne donne plus signe de vie, on tape aux carreaux, on voit juste ses lunettes sur la table
    - j'ai le double mais sa clé est dans la serrure à l'intérieur, j'appelle, j'appelle, ma tante dit rien
    - il est pas venu à sa dialyse, on tombe sur le répondeur, est-ce que vous pouvez aller voir [chez lui](place:home) ?
    - je veux pas m'affoler, mais l'eau coule [chez la voisine](place:home) du [rez-de-chaussée](floor) depuis ce matin et elle réagit pas à la sonnette
    - on s'appelle tous les soirs avec ma sœur, là ça sonne dans le vide, je sais pas si elle est tombée ou quoi
    - le pain est resté accroché à sa poignée, ses poules sont pas rentrées, et lui on l'entend pas
    - y a une odeur pas normale sur le palier [du premier](floor) et le monsieur, on l'a pas aperçu depuis quinze jours, il ouvre pas
    - je suis ambulancier, on vient chercher une patiente pour sa consultation, tout est fermé et elle se manifeste pas
    - Le CCAS ne parvient plus à joindre une administrée isolée inscrite au registre canicule.
    - Retraité injoignable à son [domicile](place:home) depuis 48 heures
    - Un kinésithérapeute a trouvé porte close chez un patient qui ne manque jamais ses séances.
    - tuteur sans contact avec majeur protégé dep 5 j, maison de ville, sonnette sans effet
    - mon copain est [chez lui](place:home), sa moto est là, ses clés sont dans la porte, mais j'ai beau cogner il vient pas
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - pers ne répondant pas aux appels, [5e étage](floor), porte blindée, EPA
    - je sonne chez mon frère, [au sixième](floor), rien, j'entends son portable derrière la porte
    - mon amie habite [au huitième](floor), on devait déjeuner, elle ouvre pas et elle lit plus mes messages depuis trois jours
    - notre fils étudiant ne répond plus depuis vendredi, son studio est [au quatrième](floor) sous les toits, la gardienne a toqué pour rien
    - je suis en bas de la tour, mon père est [au douzième](floor), silence complet à l'interphone, et il a pas pu sortir, il est en fauteuil
    - Un bailleur s'inquiète du silence prolongé d'un occupant âgé [du septième](floor) étage.
    - La police demande l'échelle pour accéder à un logement [du quatrième](floor) dont l'occupante reste muette.
    - ma grand-mère, [au troisième](floor) sans ascenseur, elle a pas remonté son store et elle décroche ni le fixe ni le portable
    - Des proches tambourinent en vain à la porte d'un sexagénaire, [au onzième](floor) étage.
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], facts: ["above_8m"], attack: "no", style: mixed}
  examples: |
    - sans nouvelles locataire 7e dep 1 sem, BAL pleine
    - PSR R+4, tél sonne à l'intérieur, accès par balcon possible
    - fille inquiète, mère muette au tél et à l'interphone, 9e ét.
    - AVS sans réponse bénéficiaire, appt 3e sur cour, fenêtre entrouverte > 8 m
    - ça fait une semaine qu'on n'a pas croisé le locataire du dernier étage, le dixième, et sa radio marche sans arrêt
    - [ma collègue](place:work) s'est pas présentée, je suis montée à son cinquième, son chat miaule mais elle, aucune réponse
- intent: C10.01.05
  metadata: {departure: "2740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - joggeuse [32 ans](age) pas rentrée, partie 8h, tél sur messagerie
    - retard inquiétant vététiste, attendu à 17h, circuit inconnu
    - mon mari est parti aux champignons à l'aube, il est vingt-deux heures et toujours personne
    - on a retrouvé la voiture de mon frère au bord du lac, ouverte, avec ses papiers, mais lui il est nulle part
    - un copain a quitté la soirée à pied vers trois heures, il est pas chez lui, personne l'a revu
    - il est sorti pêcher ce matin, il rentre toujours pour midi, là il fait nuit et je me fais un sang d'encre
    - La gérante d'un gîte signale qu'un randonneur attendu la veille ne s'est pas présenté.
- intent: C10.01.05
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [H 45 ans](age) jamais arrivé [au travail](place:work), VL absent, épouse orientée gie
    - ma coloc est sortie en boîte samedi et elle est jamais revenue, ses affaires sont là, ça lui ressemble pas
    - ma fille de [vingt-six ans](age) devait arriver par la route hier midi, aucune nouvelle, j'ai appelé les hôpitaux
    - Un artisan quadragénaire n'a plus été vu depuis son dernier chantier
- intent: C10.01.06
  metadata: {departure: "2740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - il a [douze ans](age), on l'a puni et il s'est sauvé par la fenêtre vers la forêt, il fait nuit noire
    - Le directeur d'une colonie déclare qu'un adolescent s'est enfui du camp en direction de la montagne.
- intent: C10.01.06
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ado [15 ans](age) partie après dispute, sac + affaires, transfert 17
    - mineur en fugue du foyer ASE, récidive, pas de danger connu
    - interne a fait le mur cette nuit, lycée prévient
    - mon fils a claqué la porte en disant qu'il reviendrait jamais, il a [seize ans](age), il m'a bloquée sur son téléphone
    - elle a laissé un mot sur son lit, ne me cherchez pas, je pense qu'elle est chez son copain, elle est en troisième
    - ma belle-fille a encore fugué, elle a pris de l'argent et sa valise
    - je suis famille d'accueil, le jeune est parti volontairement hier soir et refuse de dire où il est
    - mon gamin s'est tiré avec son scooter à cause du bulletin, il a dit à ses potes qu'il montait à Paris
    - Deux collégiennes quittent le [domicile](place:home) familial sur un coup de tête
- intent: C10.01.07
  metadata: {departure: "2740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - gie demande renfort battue + équipe cyno, secteur boisé
    - appels au secours entendus ds gorges, origine non localisée
    - balise de détresse activée, position approx, recherches à lancer
    - dde drone thermique pr ratissage marais, enquête en cours
    - on voit une lampe qui fait des signaux dans la montagne, toujours au même endroit, faudrait aller voir
    - on s'est perdus dans la forêt, on n'est [pas blessés](injured:no) mais on sait plus du tout où on est, venez nous chercher
    - ici la brigade, il nous faudrait vos plongeurs pour sonder l'étang dans le cadre de nos recherches
    - y a des vêtements pliés et des chaussures sur la berge depuis ce matin, et personne autour
    - j'ai cru entendre quelqu'un crier à l'aide du côté de la carrière, puis plus rien
    - j'ai vu une fusée rouge monter derrière l'île, je distingue pas de bateau
    - Les fouilles reprennent à l'aube avec chiens et hélicoptère
    - Le parquet requiert les pompiers pour explorer un puits à la recherche d'indices.
- intent: C10.01.08
  metadata: {departure: "2740", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - PA désorientée trouvée [arrêt de bus](place:street), ignore son adresse, [pas blessée](injured:no)
    - H errant en robe de chambre bord [RD](address), pris en charge par automobiliste
    - j'ai une mamie devant chez moi qui cherche sa maison, elle sait plus comment elle s'appelle, je l'ai fait asseoir
    - on a trouvé un petit bout de chou tout seul sur le chemin, en couche, y a aucun adulte
    - un vieux monsieur est entré dans ma boutique, il se croit en 1970 et demande le car pour un village qui existe plus
    - je suis chauffeur, au terminus il me reste un jeune handicapé qui sait pas où il doit aller
    - une dame tourne dans le lotissement depuis deux heures avec un bracelet de maison de retraite, elle a l'air paumée
    - Des chasseurs ont recueilli un promeneur âgé, incapable de retrouver son chemin.
- intent: C10.01.08
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [enfant 5 ans](age) seul accueil magasin, parents introuvables, va bien, PN avisée
    - y a une fillette qui a perdu sa maman [sur la plage](place:street), elle est avec moi, [elle a rien](injured:no)
    - Un garçonnet retrouvé seul dans un hall de gare
- intent: C10.02.01
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - corps ds fossé, mains liées, décomposé, FO demandées
    - y a [un mort](victims) roulé dans une bâche derrière l'entrepôt, on voit un pied qui dépasse, il est tout noir
    - j'ai ouvert le coffre de l'épave et il y a un cadavre dedans, ça fait longtemps vu l'odeur
    - on est tombés sur un corps calciné dans la garrigue, c'est pas un accident, ça
    - Une dépouille lestée de parpaings remonte à la surface du canal
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [ossements](certain_death) humains ds sac poubelle, sous-bois, transfert CORG
    - DCD rigide à [domicile](place:home), traces de lutte, porte fracturée, OPJ en route
    - mon chien a déterré une main, une main humaine, y a quelqu'un d'enterré là
    - j'ai trouvé mon locataire mort, froid, avec [du sang](bleeding) séché sur les murs et tout retourné dans l'appartement
    - en vidant la maison on a découvert une femme dans le congélateur
    - Des ouvriers ont mis au jour un [squelette](certain_death) au crâne fracturé sous une dalle récente.
- intent: C10.02.02
  metadata: {departure: "2470", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - SDF décédé sous sa tente, [raideur cadavérique](certain_death), rien d'anormal autour
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - [F 94 ans](age) retrouvée DCD [ds son lit](place:home), froide, rigide, médecin pr certif
    - décès attendu soins palliatifs, famille présente, transfert 15
    - [H 80 ans](age) mort ds fauteuil, lividités, pas de trace suspecte
    - maman s'est éteinte dans son sommeil, elle est toute [froide et raide](certain_death), elle avait [quatre-vingt-seize ans](age), je fais quoi maintenant
    - je suis entré avec le double, mon oncle est mort depuis plusieurs jours, il était très malade du cœur
    - mon mari est parti cette nuit, c'était son cancer, on s'y attendait, il faut quelqu'un pour constater
    - je suis l'aide-soignante, je l'ai trouvé décédé en arrivant, il est déjà tout dur, paisible [dans son lit](place:home)
    - le vieux [voisin est mort](said_dead) dans son potager, ça date d'hier sûrement, il est glacé, il a encore son arrosoir
    - Le corps momifié d'un retraité découvert [chez lui](place:home) des mois après sa mort
    - L'infirmière de nuit déclare le décès d'une résidente centenaire, sans réanimation à entreprendre.
- intent: C10.03.01
  metadata: {departure: "5550", vital: false, signs: [], facts: ["work_needed:retrieve"], attack: "no", style: mixed}
  examples: |
    - VL vide a glissé de la cale, disparu sous l'eau, personne à bord, à récupérer
    - mon moteur hors-bord s'est décroché et il a coulé dans le port, vos plongeurs pourraient le remonter ?
    - ma sacoche de travail est tombée du pont, elle est au fond du canal avec tous mes papiers
    - Une remorque de chantier engloutie dans la rivière reste à repêcher
- intent: C10.03.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - perte portefeuille + CNI, orienté objets trouvés
    - sac oublié [ds le bus](place:public_building), req veut le retrouver
    - j'ai paumé mon téléphone quelque part entre la gare et [chez moi](place:home), vous pouvez le localiser ?
    - je retrouve plus mon alliance, je pense pas qu'on me l'ait volée, elle a dû glisser à la plage
    - vos collègues sont venus hier pour ma mère et depuis on ne met plus la main sur son dentier ni ses lunettes
    - j'ai égaré mon passeport et je prends l'avion demain
    - Un touriste déclare la perte de son appareil photo sur un sentier.
- intent: C10.03.02
  metadata: {departure: "5550", vital: false, signs: [], facts: ["work_needed:retrieve"], attack: "no", style: mixed}
  examples: |
    - scooter immergé ds canal, visible de la berge, vase dessus, [pas de vict](injured:no)
    - avec la sécheresse on voit dépasser un gros coffre en métal au milieu de l'étang, faudrait le sortir
    - y a un caddie et un frigo qui flottent contre le barrage, ça gêne les bateaux
    - Des kayakistes ont repéré un distributeur de billets au fond de la rivière.
- intent: C10.03.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - coffre-fort ouvert abandonné chemin rural, pr gie
    - trousseau + portefeuille trouvés [VP](place:street), à déposer mairie
    - j'ai ramassé un sac à main [sur un banc](place:street), y a les papiers d'[une dame dedans](stuck), je l'apporte où ?
    - quelqu'un a laissé un violon dans son étui dans mon taxi
    - je viens de trouver une enveloppe pleine de billets par terre devant le distributeur
    - un drone s'est posé [dans mon jardin](place:home), il est intact, je sais pas à qui le rendre
    - Une boîte à bijoux retrouvée dans une haie par un cantonnier
- intent: C10.04.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - manque 12 détonateurs inventaire carrière, gie à aviser
    - grenade non retrouvée après exercice, signalement autorité militaire
    - caisse d'explosifs absente à la livraison, transfert CIC
    - je suis chef de tir, il me manque des bâtons de dynamite dans le dépôt, le compte n'y est pas
    - l'obus qu'on avait mis au bord du champ pour les démineurs, ben il y est plus
    - on a perdu un carton de mortiers d'artifice [sur la route](place:street), la porte du camion était mal fermée
    - la grenade que mon grand-père gardait dans son buffet a disparu, et je crois qu'elle était encore active
    - ici le service des pistes, une charge pour déclencher les avalanches est introuvable depuis ce matin
    - Plusieurs kilos de plastic se sont volatilisés d'un site de démolition
    - Un maître-chien déclare avoir égaré un pain d'explosif servant à l'entraînement.
    - les fusées paragrêle qu'on stockait au chai ne sont plus dans l'armoire, c'est de l'explosif quand même
- intent: C10.04.02
  metadata: {departure: "5520", vital: false, signs: [], attack: "either", style: mixed}
  examples: |
    - obus 14-18 déterré ds labour, non manipulé, déminage à prévenir
    - bombe aviation 250 kg mise au jour chantier, périmètre
    - grenade quadrillée trouvée grenier, goupille en place
    - munition remontée pêche à l'aimant, posée sur quai
    - en bêchant j'ai tapé dans un truc rouillé en forme d'ogive, je crois que ça date de la guerre
    - les enfants ont rapporté de la plage une espèce de roquette avec des ailettes, elle est sur la terrasse, on n'y touche plus
    - dans la cave de mon père décédé y a une caisse de vieille dynamite qui suinte
    - la marée a découvert une mine, une grosse boule avec des picots
    - j'ai trouvé dans les buissons un tube en métal bouché avec une mèche et de la poudre, ça ressemble à une bombe artisanale
    - mon détecteur a sonné, j'ai gratté, c'est un obus de mortier entier, rien n'a sauté
    - Un stock de munitions allemandes exhumé lors de travaux [dans une école](place:public_building)
    - Un agent de déchetterie a repéré deux grenades au fond de la benne à ferraille.
- intent: C10.05.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ballots cocaïne échoués plage, douanes + gie
    - sachets poudre blanche + balance ds gaine technique, transfert 17
    - plants de cannabis découverts par bailleur, appart vide
    - j'ai trouvé des plaquettes de shit planquées dans ma jardinière, c'est pas à moi
    - en rangeant la chambre de mon fils je suis tombée sur plein de cachets colorés, de l'ecstasy je pense, il en a pas pris
    - y a un sac de sport rempli d'herbe dans le local poubelles, et c'est pas du gazon
    - on a reçu un colis par erreur et dedans c'est de la drogue, des pains emballés sous vide
    - au milieu de mon maïs quelqu'un a fait pousser une centaine de pieds de beuh
    - je fais les chambres à l'hôtel, un client a oublié des petits pochons de coke sous le matelas
    - Un garagiste découvre de l'héroïne dans la portière d'une voiture d'occasion
    - Une institutrice a ramassé des barrettes de résine dans la cour.
- intent: C10.06.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - arme de poing trouvée ds buisson square, non touchée, PN avisée
    - fusils + cartouches ds succession, req veut s'en défaire
    - kalach ds cave inoccupée, signalé par gardien
    - y a un pistolet dans la poubelle du parc, un vrai je crois, il est lourd, personne autour
    - en refaisant le plancher on a sorti une mitraillette et deux revolvers emballés dans des chiffons
    - mon gamin a repêché une carabine toute rouillée dans le ruisseau
    - j'ai acheté un box aux enchères et dedans c'est un arsenal, des flingues, des chargeurs
    - quelqu'un a jeté un fusil à canon scié par-dessus ma clôture, j'ai pas entendu tirer
    - je viens de tomber sur une machette et un pistolet cachés derrière les compteurs
    - Une cache d'armes mise au jour dans une bergerie
    - Un agent d'entretien a trouvé un revolver oublié dans les toilettes d'un train.
- intent: C10.07.00
  metadata: {departure: "5550", vital: false, signs: [], facts: ["work_needed:retrieve"], attack: "no", style: mixed}
  examples: |
    - VL volé localisé ds étang, vide confirmé, gie dde plongeurs pr élingage
- intent: C10.07.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VL signalé volé retrouvé par son proprio, parking cité, transfert 17
    - scooter abandonné, neiman forcé, plaque ressort volée
    - je viens de reconnaître ma voiture qu'on m'a piquée la semaine dernière, elle est garée devant moi
    - y a une Clio dans mon champ, vitre cassée, les fils arrachés sous le volant, à mon avis elle a été fauchée
    - le traceur de ma moto volée s'est remis à émettre, elle est dans un box à deux rues d'ici
    - on a retrouvé le fourgon qu'on nous avait dérobé, il est dans les bois, sans les outils
    - le camping-car de l'avis de vol sur Facebook, il est derrière le stade, même immatriculation
    - mon tracteur disparu depuis le cambriolage, [un collègue](place:work) l'a repéré sous un hangar
    - Une berline dérobée en Belgique réapparaît sur une aire de covoiturage
    - Un dépanneur indique que l'utilitaire qu'il vient de charger figure au fichier des véhicules volés.
- intent: C10.08.00
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - bocaux anciens non étiquetés ds grenier ex-pharmacie, intacts
- intent: C10.08.00
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - cavité inconnue découverte sous jardin, galerie maçonnée, avis demandé
    - sous les ronces j'ai découvert un vieux puits grand ouvert, personne est tombé dedans, mais c'est au bord du sentier
- intent: C10.08.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - os trouvés en forêt, animal probable, doute req
    - je crois qu'une météorite est tombée dans mon pré, c'est un caillou noir tout lisse au fond d'un petit trou
    - en creusant la piscine on est tombés sur des poteries et un genre de sarcophage
    - y a un ballon dégonflé avec un boîtier météo et un parachute accroché dans ma haie
    - on a trouvé un campement abandonné dans le bois, avec des bougies et des symboles bizarres
    - j'ai repéré une mini caméra dissimulée dans le plafond de ma location
    - Un souterrain oublié apparaît derrière le mur d'une cave
    - Un plaisancier signale avoir repéré une épave ancienne non répertoriée.
- intent: C11.01.00
  metadata: {departure: "4350", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - sirène en continu bât. communal fermé, type d'alarme inconnu, rien de visible
    - report alarme technique entrepôt, PC télésurv sans levée de doute vidéo
    - ça sonne chez les voisins depuis deux heures, ils sont en vacances, je sais pas si c'est l'antivol ou autre chose
    - un truc bipe très fort dans l'appartement vide du dessus, on sent rien, on voit rien
    - bonsoir, société de télésurveillance, on a plusieurs capteurs en défaut chez un client et aucun contact sur place
    - Une sirène retentit sans raison apparente [dans un collège](place:public_building) désert
- intent: C11.01.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - télésurveilleur : déclenchement alarme agence, nature non précisée, pas de détection feu, pr 17
    - RAMSES bijouterie, bouton d'alerte, CIC informé
    - y a une voiture dont l'alarme hurle toutes les cinq minutes sous ma fenêtre
    - j'ai déclenché mon alarme sans faire exprès et j'ai oublié le code, tout va bien
    - mon appli me dit alerte à la maison, mais je suis [au travail](place:work) et sur la caméra y a rien
    - Un opérateur de sécurité transmet une alarme de coupure de ligne sur un distributeur.
- intent: C11.02.01
  metadata: {departure: "5540", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - SAMU dde sécurisation DZ stade, posé hélico ds 15 min
    - balisage aire de poser Dragon, de nuit, éclairage nécessaire
    - protection DZ pr HéliSMUR, parking salle polyvalente
    - prévoir engin pr atterrissage Choucas, champ derrière mairie
    - ici la régulation, notre hélicoptère va se poser sur le terrain de foot, il faudrait quelqu'un pour écarter les gens
    - je suis le pilote, il me faut une zone dégagée et gardée au sol, on arrive dans dix minutes
    - l'hélistation de l'hôpital est fermée, vous pouvez nous tenir le pré d'à côté pour l'atterrissage ?
    - on attend l'hélico [sur la plage](place:street) et c'est plein de parasols, faut faire de la place et tenir le périmètre
    - est-ce que vous pourriez bloquer le rond-point le temps que l'appareil se pose et redécolle
    - Le centre hospitalier sollicite une équipe au sol pour l'arrivée d'un greffon par les airs.
    - Une zone de poser à matérialiser sur l'hippodrome
- intent: C11.02.02
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VO présidentiel, officier demandé pr reco du site
    - service de protection, on prépare la venue [du Premier](floor) ministre, un de vos chefs peut passer voir les accès ?
- intent: C11.02.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - visite ministre demain 10h, préf demande dispositif, à voir avec CODIS
    - convoi exceptionnel cherche escorte traversée agglo, renvoi gie
    - ici le cabinet du préfet, une délégation étrangère arrive jeudi, il faut sécuriser le parcours du cortège
    - on transporte un organe et on est pris dans les bouchons, on peut avoir des motards pour ouvrir la route ?
    - je vous préviens qu'un convoi militaire sensible va traverser votre secteur cette nuit, sous escorte
    - l'ambassadeur vient inaugurer notre usine, on aimerait une présence pour sa protection
    - nous déplaçons des tableaux de grande valeur vers le musée, il nous faudrait un accompagnement
    - Transfèrement d'un détenu sous haute surveillance annoncé pour mardi
    - L'exploitant nucléaire informe du passage d'un transport de combustible encadré par la gendarmerie.
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - dde n° pharmacie de garde
    - req veut savoir vers quel CH a été transporté son père
    - rens. recrutement SPV, renvoi n° administratif
    - dde attestation d'intervention pr assurance
    - bonjour, c'est quand le bal des pompiers cette année ?
    - je voulais savoir si on a le droit de faire un barbecue en ce moment, avec la sécheresse
    - c'est bien des vrais pompiers qui passent pour les calendriers dans mon quartier ?
    - la sirène qu'on a entendue à midi, c'était l'essai du mercredi ?
    - vous savez si la route du col est rouverte, et à quelle heure ferme la caserne ?
    - est-ce que vous faites des formations aux premiers secours, et ça coûte combien
    - Un journaliste souhaite connaître le bilan des interventions de la semaine.
    - Une enseignante se renseigne sur les visites de caserne pour sa classe.
- intent: C11.03.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - conseil pose DAAF, où l'installer, pas d'inter
    - cherche médecin de garde pr renouvellement ordonnance, orienté 116 117
    - dde hébergement pr la nuit, pas de détresse, réorienté 115
    - c'est pas une urgence, je sais juste pas à qui m'adresser pour me débarrasser d'un vieil extincteur
    - ils annoncent de l'orage ce soir, qu'est-ce que vous me conseillez, je débranche tout ?
    - ma mère vieillit et vit seule, vers qui je peux me tourner pour lui mettre une téléassistance
    - j'ai oublié mon cachet de ce matin, je me sens très bien, je le prends maintenant ou j'attends, faut appeler qui ?
    - je voudrais porter plainte pour un truc ancien, je dois aller où, c'est vous ou la gendarmerie
    - comment on fait pour stocker des bouteilles de [gaz](gas) sans risque ? y a pas de fuite, c'est pour savoir
    - Un usager demande la marche à suivre pour faire ramoner et contrôler son poêle.
    - Une vacancière cherche vers quel service se diriger pour trouver un dentiste le dimanche.
- intent: C11.04.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - canular, rires d'enfants, 6e appel même n°
    - appelant insulte l'opérateur puis raccroche, récidiviste
    - fausse alerte avouée, adresse inexistante, n° à signaler
    - appels masqués en rafale, souffle ds le combiné, ligne saturée
    - allô les pompiers, y a le feu dans mon slip, ha ha ha, vas-y raccroche
    - je voudrais une quatre fromages et un coca, mdr, non je rigole, c'était un pari
    - bande de feignants, je vais vous appeler toute la nuit rien que pour vous emmerder
    - quelqu'un me téléphone vingt fois par nuit en numéro caché et dit rien, j'en peux plus
    - t'as une jolie voix toi, t'es habillée comment, attends je te rappelle encore
    - en fait c'était une blague tout à l'heure, y a rien, on voulait voir passer le camion
    - Un homme harcèle le standard avec plus de cent appels fantaisistes en une journée
    - Une commerçante se plaint de coups de fil anonymes répétés.
- intent: C11.05.01
  metadata: {departure: "2630", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - voilier talonné sur banc de sable, 3 POB [indemnes](injured:no), gîte
    - voie d'eau vedette sur le lac, 2 pers gilets capelés, écopent
    - péniche échouée hors chenal, marinier RAS, pas de pollu
    - on s'est plantés sur les cailloux avec le bateau, la mer descend, on peut plus bouger
    - notre pénichette de location est posée dans la vase, le moteur force pour rien, [tout le monde va bien](injured:no)
    - je vois un chalutier couché sur le flanc à l'entrée du port, les marins sont montés dans le radeau
    - on est en panne de moteur et le courant nous a drossés sur la digue, la coque prend l'eau
- intent: C11.05.01
  metadata: {departure: "2630", vital: true, attack: "no", style: mixed}
  examples: |
    - le bateau coule, on a de l'eau jusqu'à la taille, mon ami sait pas nager, il boit la tasse
- intent: C11.05.01
  metadata: {departure: "2640", vital: false, signs: [], facts: ["many_victims"], attack: "no", style: mixed}
  examples: |
    - Une navette fluviale s'ensable avec soixante passagers à bord
- intent: C11.05.01
  metadata: {departure: "5550", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - barque coulée à l'amarre, personne à bord, renflouement
    - Le capitaine du port signale qu'un bateau inoccupé a sombré au ponton.
- intent: C11.05.01
  metadata: {departure: "5570", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - un voilier vide a rompu son mouillage et il est venu finir [sur la plage](place:street)
- intent: C11.05.02
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], attack: "no", style: mixed}
  examples: |
    - PL immobilisé sortie de virage [RN](address), avarie moteur, pas d'accident, balisage
    - VL calé voie de gauche rocade, warnings, occupants derrière glissière
    - l'embrayage a lâché en plein milieu du pont, j'ai touché personne mais ça arrive vite derrière
    - Un car sans passagers tombe en panne à l'entrée du tunnel
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - VL en panne sur parking, batterie HS, orienté assistance
    - crevaison, pas de roue de secours, garé en sécurité
    - ma voiture veut plus démarrer, ça fait clic clic, vous pouvez m'envoyer une dépanneuse ?
    - je suis à sec, plus une goutte d'essence, en rase campagne
    - je me suis embourbé dans un chemin en suivant le GPS, j'ai rien, faudrait juste me tirer
    - j'ai mis du gazole à la place du sans-plomb et maintenant elle broute, je me suis rangé sur le côté
    - un pneu a éclaté sur ma caravane, on s'est arrêtés sans casse, mais j'ai pas de cric
    - Un motard en rade demande un remorquage jusqu'au garage le plus proche.
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], facts: ["stuck"], attack: "no", style: mixed}
  examples: |
    - porte claquée, [bébé 8 mois](age) seul à l'intérieur, mère sur palier
    - [enfant 2 ans](age) a tourné le verrou, parents dehors
    - req bloquée sur son balcon, baie refermée, 2e ét.
    - nourrisson ds VL verrouillé, clés sur siège, à l'ombre, va bien
    - clé cassée ds serrure, insuline à l'intérieur, injection ds 1h
    - client enfermé WC publics, serrure auto HS
    - je suis sortie poser la poubelle, un courant d'air a fermé la porte, et mon petit est dedans dans son parc
    - ils ont fermé le magasin pendant que j'étais en cabine d'essayage, le rideau est baissé, je suis toute seule
    - je suis descendu à la cave et la porte s'est refermée, elle s'ouvre pas de ce côté, c'est pas un ascenseur hein, c'est la cave
    - j'ai [quatre-vingt-cinq ans](age), je suis en chemise de nuit sur le paillasson, ça s'est refermé derrière moi et mes médicaments sont à l'intérieur
    - on s'est laissé enfermer dans le cimetière, la grille est cadenassée et ma femme peut pas escalader
    - Un bambin se retrouve seul dans un appartement dont la porte a claqué
    - [Un employé](place:work) est retenu dans la réserve par une serrure défectueuse.
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - PA [enfermée ds](stuck) sa SDB, verrou grippé, consciente, parle
    - ma fille de [trois ans](age) s'[est enfermée](stuck) dans les toilettes, elle arrive pas à retourner le loquet, elle pleure
    - la poignée m'est restée dans la main, je [suis prisonnier](stuck) [de ma chambre](place:home), je vis seul
    - ma mère me répond derrière la porte, elle va bien, mais elle retrouve plus ses clés et elle [peut pas sortir](stuck) pour ses soins
    - mon mari est grabataire, il est seul dans l'appartement et je n'arrive plus à ouvrir, le pêne [est coincé](stuck)
    - mon fils a joué avec la clé [de sa chambre](place:home) et il l'a jetée par la fenêtre, il [est enfermé](stuck), il a [quatre ans](age)
    - je [suis coincé](stuck) dans le sas de la banque, aucune des deux portes veut se déverrouiller
    - Une résidente ne [peut plus sortir](stuck) de son studio, le barillet ayant cédé.
- intent: C11.05.03
  metadata: {departure: "5560", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ouv. porte, casserole sur plaque allumée, [pas de fumée](smoke:no), logement vide
    - ODP sur réquisition police, appart inoccupé
    - fer à repasser resté branché, occupant à la porte sans clés
    - j'ai claqué la porte avec les clés dedans et j'ai un gratin dans le four, ça [brûle pas](fire:no) encore
    - je suis à la porte de [chez moi](place:home) et j'ai laissé le bain couler, ça va finir par déborder
    - euh j'ai des bougies allumées [dans le salon](place:home) et je me suis enfermée dehors en allant au courrier
    - le chien a poussé le verrou en sautant, je peux plus entrer et la friteuse est en marche
    - Une locataire restée sur le palier indique qu'une cocotte chauffe toujours [dans sa cuisine](place:home).
    - Le syndic demande l'accès à un local technique condamné pour couper un appareil resté sous tension.
    - porte 3 pts claquée, poêle à pétrole en marche, personne ds logement
- intent: C11.05.03
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["work_needed:none"], attack: "no", style: mixed}
  examples: |
    - clés oubliées ds appart, aucun risque, orienté serrurier
    - je rentre de soirée, j'ai plus mon trousseau, le serrurier demande quatre cents euros, vous pouvez pas m'ouvrir vous ?
    - ma serrure [est bloquée](stuck), la clé tourne dans le vide, y a [personne dedans](trapped:no,stuck:no) ni rien sur le feu
    - ma voiture s'est verrouillée toute seule avec la clé sur le contact, moteur éteint, y a [personne dedans](trapped:no,stuck:no)
    - la boîte à clés de la location s'ouvre pas, le propriétaire répond pas, [on est dehors](trapped:no) avec les valises
    - j'ai tiré la porte derrière moi et le trousseau est resté sur le meuble, y a pas de danger, je suis juste dehors comme un idiot
- intent: C11.06.00
  metadata: {departure: "4340", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - on entend un bruit sourd régulier sous l'immeuble, personne sait ce que c'est, ça nous inquiète
- intent: C11.06.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], attack: "no", style: mixed}
  examples: |
    - y a un canapé posé en plein milieu de la voie, tombé d'une camionnette sûrement
- intent: C11.06.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], attack: "no", style: mixed}
  examples: |
    - un pot de fleurs énorme est en équilibre sur le rebord [du quatrième](floor), juste au-dessus d'une terrasse de café
- intent: C11.06.00
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], attack: "no", style: mixed}
  examples: |
    - gravats + verre répandus sur chaussée, chargement perdu, à balayer
    - une remorque a semé des betteraves et de la boue sur toute la route, faudrait laver
- intent: C11.06.00
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - ici le service sécurité, on fait notre exercice d'évacuation à dix heures, ne tenez pas compte des appels
    - Le service des eaux informe que trois poteaux d'incendie seront indisponibles jusqu'à vendredi.
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], attack: "no", style: mixed}
  examples: |
    - allô ?
    - bonjour madame
    - Bonsoir, je suis bien chez les pompiers ?
    - oui allô, vous m'entendez, allô
    - salut
    - euh bonjour monsieur, excusez-moi de vous déranger, alors voilà
    - re-bonjour c'est encore moi
    - hello, do you speak English?
    - [14 rue des Tilleuls](address)
    - c'est au [27 bis avenue de la République](address), bâtiment B, troisième gauche
    - [lieu-dit les Quatre Chemins](address), après le calvaire
    - RD 943 PK 12
    - digicode 4589A, interphone au fond de la cour
    - rés. les Acacias esc 2 appt 41
    - alors j'habite la maison aux volets verts, juste en face de la boulangerie
    - Saint-Martin, code postal 18110
    - ZI nord, allée C, portail livraisons
    - place de l'église
    - je m'appelle Odile Varenchon
    - M. Trébuzier
    - ça s'écrit avec deux L et un Y à la fin
    - c'est madame Quillebec à l'appareil, la fille de la dame
    - mon numéro c'est le [06 39 98 12 34](phone)
    - né le 3 mars 1958
    - req = voisin, tél idem
    - appel de poche, frottements, pas d'interlocuteur
    - bruits de pas, musique en fond, raccroché
    - silence sur la ligne
    - erreur de n°, s'excuse
    - oh pardon, mon téléphone a appelé tout seul dans mon sac
    - c'est mon petit qui jouait avec le portable, désolée, tout va bien
    - mince j'ai fait le 18 ? je voulais mon répondeur
    - tu prends du pain en rentrant, et des yaourts, attends j'ai un truc allumé dans ma poche
    - non mais passe-moi le sel, et après il me dit qu'il vient pas samedi
    - contre-appel : messagerie
    - fausse manip montre connectée, RAS
    - il fait beau aujourd'hui, hein, ça change
    - comment ça va, pas trop dure la garde ?
    - t'as vu le match hier soir
    - on mange quoi ce midi
    - mon petit-fils aussi il aime bien les camions rouges, il a eu cinq ans
    - bonne année à toute l'équipe
    - je reviens de vacances, on était en Bretagne, c'était très bien
    - pause café, je reviens ds 5 min
    - relève faite, rien à signaler
    - oui
    - non
    - d'accord
    - ok ok ça marche
    - oui oui c'est ça, tout à fait
    - non non, pas du tout
    - ben je sais pas trop
    - euh... attendez... hmm
    - une seconde, je cherche mes lunettes
    - vous pouvez répéter, j'ai pas compris
    - ne quittez pas je vous passe mon mari
    - peut-être bien, faut voir
    - merci beaucoup
    - c'est gentil, bonne soirée, au revoir
    - je voulais juste vous remercier, vous faites un métier formidable
    - merci, bon courage à vous
    - très bien, je raccroche alors
    - azertyuiop
    - qsdfg hjklm
    - jjjjjjjj
    - xcv,;:! ùù
    - 123456
    - test test
    - fdsq zer gfhj kkl
    - ???
    - lorem ipsum dolor sit amet
    - essai de ligne, un deux trois
    - mlkj poiu 00 nbv
    - Les pompiers, j'écoute
    - quelle est l'adresse exacte ?
    - vous êtes sur quelle commune
    - dites-moi ce qui se passe
    - à quel numéro peut-on vous rappeler ?
    - c'est à quel étage, il y a un code ?
    - quel âge a la personne ?
    - restez en ligne, ne raccrochez pas
    - pouvez-vous m'épeler votre nom s'il vous plaît
    - calmez-vous madame, parlez moins vite
    - ça a commencé il y a combien de temps ?
    - est-ce que quelqu'un peut nous attendre devant ?
    - je vous mets en relation, patientez un instant
    - vous êtes sur place en ce moment ?
    - L'appelant a raccroché avant d'avoir parlé.
    - Communication inaudible, coupée au bout de trois secondes
    - Une personne donne son identité sans exposer de motif.
