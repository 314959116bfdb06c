# Model-written and model-labelled. nlu/README.md explains the labels.
version: "3.1"
nlu:
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident avec [un blessé léger](victims,severity:light,injured)
- intent: C01.01.00
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: bare}
  examples: |
    - AVP léger
- intent: C01.01.00
  metadata: {departure: "1270", vital: false, signs: [], facts: ["severity:serious"], place: street, attack: "no", style: bare}
  examples: |
    - grave accident de la route
    - violent [choc frontal](other_vehicle)
- intent: C01.01.00
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de la route
    - accident de la circulation
    - AVP
    - Il y a eu un accident.
    - accident routier
    - collision [en ville](area:town)
    - Accident au carrefour
    - carton au rond-point
    - Un accident vient d'arriver [dans la rue](place:street,area:town).
    - accident corporel
    - [choc entre](other_vehicle) [véhicules](car)
    - accident sur la [voie publique](place:street)
    - Nouvel accident sur le [boulevard](area:town)
    - Ils ont eu un accident de la route.
- intent: C01.01.00
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident sur la [départementale](area:country)
    - sortie de route
    - Collision sur la [nationale](area:country)
    - AVP [hors agglo](area:country)
- intent: C01.01.00
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - accident sur l'[autoroute](place:motorway)
    - AVP [autoroute](place:motorway)
    - Collision sur l'[A10](place:motorway)
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], facts: ["severity:light"], place: street, attack: "no", style: notes}
  examples: |
    - [VL/VL](other_vehicle,car) [en ville](area:town), [tous sortis](trapped:no) seuls, cervicalgie
    - [VL](car) c/ borne en [agglo](area:town), conductrice debout, poignet douloureux
- intent: C01.01.01
  metadata: {departure: "1110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - accrochage [centre-bourg](area:town), aucun piégé, [1 BL](victims,severity:light,injured)
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: bare}
  examples: |
    - automobiliste [incarcéré](trapped)
    - Elle [est coincée](trapped) dans l'épave.
    - [désincarcération](trapped) d'un conducteur
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - [VL](car) ds arbre, [1 piégé](trapped)
    - [VL](car) sur le flanc, conducteur non extractible
    - sortie de [route VL](address), désincar à prévoir
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: report}
  examples: |
    - L'automobiliste est [resté prisonnier](trapped) de son épave.
    - Il a fallu découper le toit de la [berline](car) pour l'en extraire.
- intent: C01.01.01
  metadata: {departure: "1210", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - la [voiture](car) est enroulée autour du platane, il a le tableau de bord sur les genoux
    - elle a fait des tonneaux, elle pend à sa ceinture, les portières s'ouvrent pas
    - l'[auto](car) est pliée contre le mur, va falloir découper pour l'avoir
    - j'ai fini au fossé, mes pieds sont pris sous les pédales
    - la [bagnole](car) est sur le toit, on arrive pas à extraire le gars
    - la [voiture](car) a tapé le pylône, le moteur est rentré sur ses jambes
    - je suis tête en bas dans ma caisse, j'arrive pas à me dégager
    - le pavillon de l'[auto](car) est enfoncé sur elle après les tonneaux
    - il est en boîte de conserve dans sa Twingo, faut les pinces
    - la [camionnette](car) est dans le talus, le livreur crie qu'il peut pas s'extirper
    - on a essayé au pied-de-biche, l'épave s'ouvre pas, ils sont deux dedans
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: asr}
  examples: |
    - les [deux voitures](vehicle_count,car) sont l'une dans l'autre la dame [peut pas sortir](trapped) ses jambes
    - ça s'est rentré dedans [deux bagnoles](vehicle_count,car) y en a un qui est pris dans la taule
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], facts: ["other_vehicle"], place: street, attack: "no", style: asr}
  examples: |
    - il est un carcéré dans sa [voiture](car) l'autre [auto](car) l'a pris de côté
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: notes}
  examples: |
    - [frontal](other_vehicle) [2 VL](vehicle_count,car), membres inf pris dans habitacle
    - [VL/VL](other_vehicle,car), [passagère prisonnière](trapped) des tôles
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - [deux voitures](vehicle_count,car) de face, la conductrice [est prisonnière](trapped) de la ferraille
    - [choc entre](other_vehicle) deux autos, le volant le plaque contre le siège, impossible de le dégager
- intent: C01.01.01
  metadata: {departure: "1220", vital: true, signs: [trapped], facts: ["other_vehicle"], place: street, attack: "no", style: speech}
  examples: |
    - une Clio a tapé un break, c'est un accordéon, le passager est encastré dedans
- intent: C01.01.01
  metadata: {departure: "1250", vital: true, signs: [trapped, drowning], facts: ["in_water"], place: street, attack: "no", style: asr}
  examples: |
    - l'[auto](car) s'enfonce dans le canal ils tapent aux vitres
    - une [voiture](car) a plongé du quai le conducteur est pas ressorti
- intent: C01.01.01
  metadata: {departure: "1260", vital: true, signs: [trapped], place: street, attack: "no", style: asr}
  examples: |
    - la [voiture](car) a tapé elle prend [feu](fire) et le monsieur est encore attaché dedans
    - après le choc ça [flambe](fire) on arrive pas à ouvrir pour la sortir
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: speech}
  examples: |
    - on l'a sorti de la [voiture](car) accidentée, son torse bouge plus
    - après le choc des deux autos la passagère a [plus de pouls](cardiac_arrest)
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [chest_pain], place: street, attack: "no", style: speech}
  examples: |
    - depuis la collision en [voiture](car) ça lui [écrase le sternum](chest_pain)
- intent: C01.01.01
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - la [voiture](car) a embouti un mur, le conducteur est affalé sur l'airbag, il réagit pas
    - [éjectée](severity:serious) de l'[auto](car), elle est dans le champ, [inerte](conscious:no)
- intent: C01.01.01
  metadata: {departure: "1410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de [voiture](car)
    - [collision entre](other_vehicle) [deux voitures](vehicle_count,car)
    - [Deux voitures](vehicle_count,car) se sont percutées.
    - J'ai eu un accident de [voiture](car).
    - AVP [VL](car)
    - [voiture](car) accidentée
    - accident d'[auto](car)
    - Elle a [embouti une voiture](other_vehicle,car).
    - Deux automobiles entrent en collision
    - [voiture contre voiture](other_vehicle,car)
- intent: C01.01.01
  metadata: {departure: "1420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [voiture](car) dans le fossé
    - [voiture](car) contre un arbre
    - Une [voiture](car) fait des tonneaux
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [accident matériel](injured:no) entre [voitures](car)
    - accrochage [sans blessé](injured:no)
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: street, attack: "no", style: speech}
  examples: |
    - la [voiture](car) est pliée mais on est [tous sortis](trapped:no), pas une égratignure
- intent: C01.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - le coffre est coincé après l'accrochage, [personne n'a rien](injured:no)
    - je me suis planté dans le fossé, je suis dehors, [indemne](injured:no)
    - j'ai écrasé mon pare-chocs sur un plot, [que de la tôle](injured:no)
    - il m'a foncé dedans en se garant, on fait le constat, [pas de blessé](injured:no)
- intent: C01.01.02
  metadata: {departure: "1310", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de [camion](truck)
    - [poids lourd](truck) renversé
    - Un [camion](truck) s'est couché.
- intent: C01.01.02
  metadata: {departure: "1320", vital: true, signs: [trapped], place: street, attack: "no", style: speech}
  examples: |
    - le [camion](truck) a versé, le chauffeur a la jambe prise sous le volant
    - la benne s'est couchée sur une [auto](car), les occupants sont dessous
- intent: C01.01.02
  metadata: {departure: "A120", vital: true, signs: [trapped], place: motorway, attack: "no", style: speech}
  examples: |
    - sur l'[A7](place:motorway) la cabine du [semi](truck) est broyée avec le routier dedans
    - [autoroute](place:motorway), une [voiture](car) est passée sous le [poids lourd](truck), ils peuvent pas en sortir
- intent: C01.01.03
  metadata: {departure: "1550", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de [bus](bus)
    - [Un car](bus) scolaire accidenté
    - [autocar](bus) au fossé
- intent: C01.01.04
  metadata: {departure: "1131", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de [moto](two_wheeler)
    - chute de [scooter](two_wheeler)
    - Il est tombé de [vélo](two_wheeler).
    - [motard](two_wheeler) [blessé](injured)
    - accident de [trottinette](two_wheeler)
    - accident de [vélo](two_wheeler)
    - accident de [deux-roues](two_wheeler)
    - Un [motard](two_wheeler) chute
    - Elle a glissé en [scooter](two_wheeler).
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [moto](two_wheeler) [contre voiture](other_vehicle,car)
- intent: C01.01.04
  metadata: {departure: "1132", vital: false, signs: [], facts: ["other_vehicle"], place: street, attack: "no", style: bare}
  examples: |
    - [cycliste](two_wheeler) renversé
    - Une [voiture](car) percute un [scooter](two_wheeler)
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: notes}
  examples: |
    - [motard](two_wheeler) [éjecté](severity:serious), massage en cours
    - [scooter](two_wheeler) [c/ VL](other_vehicle,car), pilote [sans pouls](cardiac_arrest)
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: notes}
  examples: |
    - [moto](two_wheeler) c/ glissière, garrot posé cuisse
    - [cycliste](two_wheeler) fauché, flaque [de sang](bleeding) qui s'élargit
- intent: C01.01.04
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - le [motard](two_wheeler) est étendu, visière fermée, il répond à rien
    - la fille en [trottinette](two_wheeler) a tapé la tête, elle revient pas à elle
- intent: C01.01.05
  metadata: {departure: "1140", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - piéton renversé
    - Une piétonne fauchée
    - Il a été renversé [par une voiture](other_vehicle,car).
    - [voiture](car) contre piéton
    - accident de piéton
    - Un enfant heurté [par une auto](other_vehicle,car)
    - Une [voiture](car) l'a percutée.
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [crushed], place: street, attack: "no", style: notes}
  examples: |
    - piétonne sous l'essieu du [bus](bus)
    - piéton plaqué contre mur [par fourgon](other_vehicle,car), tjs comprimé
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [severe_bleeding], place: street, attack: "no", style: speech}
  examples: |
    - une [auto](car) a fauché un piéton, sa jambe gicle
    - la dame renversée a la tête dans une mare rouge
- intent: C01.01.05
  metadata: {departure: "1270", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - piéton percuté, [inerte](conscious:no) sur chaussée
    - enfant renversé, n'ouvre pas les yeux
- intent: C01.01.06
  metadata: {departure: "A110", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - [carambolage](other_vehicle) sur l'[autoroute](place:motorway)
    - collision en chaîne sur l'[A1](place:motorway)
- intent: C01.02.00
  metadata: {departure: "1520", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - accident de train
    - déraillement
    - [Un train](train) a déraillé.
    - collision au passage à niveau
- intent: C01.03.00
  metadata: {departure: "2630", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de bateau
    - Un bateau a chaviré.
- intent: C01.04.00
  metadata: {departure: "1530", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - accident d'avion
    - Un avion s'est écrasé.
    - crash d'[hélicoptère](large_aircraft:no)
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - [attentat](attack_reported)
    - [attaque terroriste](attack_reported)
    - [fusillade](shooting) dans la [foule](many_people)
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: asr}
  examples: |
    - je parle tout bas on est cachés dans la réserve ils sont armés ils achèvent les gens
    - chut ils passent dans les rangs de la salle ils rechargent
    - je peux pas parler fort il est dans le couloir du [collège](public_site) avec un fusil y a des corps
    - on est sous les tables du restaurant ça rafale
    - ils abattent tout le monde [dans le magasin](place:public_building) venez
    - je fais le mort dans la fosse du [concert](public_site) ils sont trois
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: report}
  examples: |
    - Un agent neurotoxique dispersé dans l'aérogare.
    - Un [colis piégé](deliberate) déchiquette des passagers dans le hall.
    - Des inconnus libèrent du [chlore](dangerous_goods) dans une salle comble.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - (chuchote) on [est enfermés](stuck) dans les toilettes du [théâtre](public_site), ils tuent les gens
    - parlez moins fort il va m'entendre, il a descendu tout le monde à l'accueil
    - j'ai mis les élèves sous les tables, ça fait tac tac tac dans le couloir et ça hurle
    - maîtresse a dit de se cacher, un méchant fait pan pan sur les enfants
    - venez... [mosquée](public_site)... un homme... mitraillette... beaucoup par terre
    - on s'est barricadés dans la cabine d'essayage, ils exécutent les clients
    - il a jeté son sac [dans la rame](public_transport) et tout a été soufflé
    - un gars asperge d'[acide](dangerous_goods) tous les gens du hall
    - je murmure, ils ont des gilets avec des fils, ils ont déjà abattu les vigiles du [musée](public_site)
    - doucement, je suis dans le placard, ils ouvrent les bureaux de la mairie et ils tuent
    - je coupe la sonnerie, le tueur est à notre étage à la fac
    - un homme répand une poudre sur les voyageurs, ils convulsent tous
    - il a crié quelque chose et sa veste a détoné [dans le bus](public_transport,place:public_building)
    - ça sent l'amande, un gars a vidé un bidon dans la station, les gens tombent
    - on rampe derrière le bar, ils flinguent tout ce qui bouge
    - ils ont lâché un [gaz](ordinary_cause,gas) dans le temple et bloqué les portes
    - hommes avec armes [dans supermarché](place:public_building,public_site), tuer tout le monde
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: notes}
  examples: |
    - PL lancé volontairement sur [foule](many_people)
    - VL bélier sur marché, a accéléré, nbx corps
    - fourgon vise les piétons, 2e passage
    - commando cagoulé, kalach, terrasses visées
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: report}
  examples: |
    - Un camion fou fauche délibérément la [foule](many_people) du feu d'artifice.
    - Le conducteur a visé les spectateurs du défilé.
    - Un [kamikaze](attack_reported) actionne sa ceinture devant le stade.
    - Des hommes en noir mitraillent les terrasses.
    - Une camionnette lancée à dessein sur les pèlerins.
    - Carnage à l'arme de guerre sur l'esplanade.
- intent: C02.01.00
  metadata: {departure: "GRE", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - le camion zigzague exprès pour choper les gens sur la promenade
    - il a défoncé les barrières et accéléré dans le cortège
    - la voiture a fait demi-tour pour repasser sur eux, c'est voulu
    - un 4x4 a foncé dans les chalets de Noël sans freiner, il visait le monde
    - les gens volaient comme des quilles, il a braqué droit sur la terrasse en hurlant
    - ils arrosent la [foule](many_people) à la kalach
    - un type a ouvert son blouson et s'est fait péter dans la file d'attente
    - ça [canarde](shooting) sur les manifestants depuis un toit
    - une poubelle piégée a sauté au milieu du carnaval, y a des clous partout
    - des hommes balancent des grenades sur les gens du [festival](public_site)
    - un drone [pulvérise un produit](liquid) sur la [foule](many_people), ils tombent les uns après les autres
    - il roule sur les gens [sur le trottoir](place:street), il le fait exprès, il s'arrête pas
    - une fourgonnette monte [sur le quai](place:street) et ramasse tout le monde volontairement
    - il a écrasé les gens puis il est descendu avec un couteau
    - des types sortent d'une voiture et rafalent la file du [cinéma](public_site)
    - un sac a pété au milieu des coureurs, c'était posé exprès
    - le chauffeur a mis les [gaz](ordinary_cause,gas) sur la fan zone
    - il fait des cartons sur les passants depuis sa fenêtre
    - un bus volé charge la procession, il s'acharne
    - un homme sulfate la plage à l'arme automatique
    - deux engins ont sauté coup sur coup dans la [foule](many_people)
    - il poursuit les promeneurs à la serpe, déjà cinq à terre
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [breathing_distress], place: public_building, attack: "yes", style: notes}
  examples: |
    - aérosol répandu volontairement métro, dizaines suffoquent
    - sachets percés ds rame par 2 indiv, myosis, asphyxies multiples
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [breathing_distress], place: public_building, attack: "yes", style: speech}
  examples: |
    - un homme masqué a ouvert une bonbonne [dans le métro](public_transport,place:public_building), tout le monde [suffoque](breathing_distress)
    - quelqu'un a cassé des fioles [dans la gare](place:public_building,public_site) et s'est enfui, les gens bavent et cherchent l'air
    - ils ont versé un truc dans la ventilation du [cinéma](public_site), des dizaines s'asphyxient
    - un sac posé par un type [fume](smoke) jaune dans le terminal, les voyageurs s'écroulent en étouffant
    - deux gars en masque à [gaz](ordinary_cause,gas) vaporisent dans la galerie, plus personne arrive à respirer
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: notes}
  examples: |
    - individu [poignarde](weapon_wound) au hasard ds [galerie marchande](public_site)
    - plusieurs [égorgés](weapon_wound) [ds église](place:public_building,public_site), auteur sur place
    - homme à la hache ds TER, nbx voyageurs touchés
    - périple au sabre [ds lycée](place:public_building,public_site), [5 victimes](victims,injured)
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: report}
  examples: |
    - Un assaillant larde de coups plusieurs voyageurs [dans la gare](place:public_building,public_site).
    - Des fidèles attaqués au hachoir pendant l'office.
    - Tuerie à la machette [dans un centre commercial](place:public_building,public_site).
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: public_building, attack: "yes", style: speech}
  examples: |
    - dans le wagon un gars pique les voyageurs un par un avec un poignard
    - il est entré dans la [synagogue](public_site) avec une hache, plusieurs sont touchés
    - un fou schlasse les clients dans les rayons, y en a partout par terre
- intent: C02.01.00
  metadata: {departure: "GRE", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: speech}
  examples: |
    - y a un type qui plante tous ceux qu'il croise [dans la rue](place:street) piétonne
    - il court avec un grand couteau [sur le marché](place:street), il en a eu au moins quatre
    - un homme tranche les gens à la sortie de l'école, n'importe qui
    - ils sont deux avec des lames, ils s'en prennent à tous les passants, plein [de sang](bleeding)
    - monsieur avec sabre, il coupe beaucoup personnes [sur la place](place:street)
    - il a [égorgé](weapon_wound) une dame puis un autre sur le pont et il continue
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - [prise d'otages](hostages)
    - Ils ont [des otages](hostages).
- intent: C02.02.00
  metadata: {departure: "GRE", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - ils nous ont alignés au fond de la supérette, armés, personne a le droit de sortir
    - il garde les clients de la banque en joue et il a enchaîné les portes
    - tout bas, ils nous retiennent dans l'amphi, ils se servent de nous comme boucliers
    - un homme armé s'[est enfermé](stuck) avec toute la classe
- intent: C02.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - enlèvement
    - Un enfant kidnappé
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: asr}
  examples: |
    - il a plus de pou je sens rien au cou
    - elle ouvre la bouche comme une carpe et puis plus rien elle est partie
    - on fait le message cardiaque depuis cinq minutes
    - le des fibrillateur dit de s'écarter
    - son cœur sait arrêté
    - il fait un bruit de [ronflement](gasping) très lent [il est bleu](breathing_distress) il réagit à rien
    - y a plus de buée sur le miroir [elle bouge pas](silent)
    - il a fait un grand soupir et depuis sa poitrine reste plate
    - allô oui alors il [est par terre](on_ground) il baille très fort de temps en temps mais il est plus là
    - on a regardé dix secondes le ventre [il bouge pas](silent)
    - mon gendre fait les trente deux là les appuis sur la poitrine
    - elle fait des [gaspes](cardiac_arrest) je crois c'est ce qu'on a appris [elle répond pas](silent)
    - la montre affiche zéro battement il est tombé il est tout gris
    - il s'est raidi il a soufflé une fois et terminé
    - ses lèvres font pff pff puis plus rien et je peux pas le réveiller
    - on a branché le truc de la mairie avec les patchs sur lui
    - y a pas de cœur madame y a [pas de respire](breathing:no)
    - elle est froide aux lèvres molle et aucun air sort du nez
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: bare}
  examples: |
    - [arrêt cardiaque](cardiac_arrest)
    - Il ne [respire plus](breathing:no).
    - [arrêt cardio](cardiac_arrest)-respiratoire
    - Son [cœur ne bat plus](cardiac_arrest).
    - Son pouls a disparu.
    - Elle n'a plus de souffle ni de pouls.
    - On le masse.
    - [réanimation en cours](cardiac_arrest)
    - Sa [poitrine ne se soulève plus](breathing:no).
    - Il [gaspe](cardiac_arrest).
    - cœur à l'arrêt
    - Il agonise, [inerte](conscious:no), en râlant.
    - respiration absente
    - Elle a [cessé de respirer](breathing:no).
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: notes}
  examples: |
    - [H 64a](age) [aréactif](conscious:no), [gasps](cardiac_arrest)
    - [MCE](cardiac_arrest) en cours par témoin
    - DSA posé 2 chocs délivrés
    - [F 80a](age) pouls carotidien non perçu
    - asystolie au scope
    - no flow 5 min, [RCP](cardiac_arrest) guidée
    - respi agonique, ne [réagit pas](conscious:no)
    - pas de mvt thoracique, [cyanosé](breathing_distress)
    - FV, choqué x1
    - stertor + pauses longues, non réveillable
    - mort subite devant témoin
    - [nourrisson](infant) apnéique hypotonique [aréactif](conscious:no)
    - 0 conscience 0 ventil
    - état de mort apparente
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: unsaid, attack: "no", style: speech}
  examples: |
    - son [ventre se soulève plus](breathing:no) du tout
    - il fait [comme un poisson](gasping) hors de l'eau de temps en temps et [il répond pas](silent)
    - elle [s'est écroulée](collapsed), elle fait un gros [râle](gasping) toutes les vingt secondes
    - je cherche son pouls heu je trouve rien
    - mon beau-frère lui appuie sur le thorax, il compte jusqu'à trente
    - je crois que son palpitant a lâché, il est tout gris, [inerte](conscious:no)
    - il est en train de clamser, y a plus un souffle
    - on lui fait du [bouche-à-bouche](cardiac_arrest) mais elle revient pas
    - j'ai collé mon oreille sur son torse, ça tape plus
    - il est [tombé raide](collapsed), il [ronfle](gasping) bizarre, on a beau le gifler rien
    - lui tombé, pas bouger, pas d'air, cœur fini
    - elle vient de rendre son dernier souffle devant moi, faites quelque chose
    - il [happe l'air](gasping) par à-coups, les yeux fixes, il nous entend plus
    - bah il mangeait et puis pouf, plus rien, ni souffle ni battement
    - elle aspire un grand coup, puis rien pendant longtemps, et elle réagit pas
    - ma voisine est infirmière, elle a commencé à masser, elle dit d'envoyer le SMUR
    - je vois pas sa couverture monter, je l'ai secoué, rien
    - il a cané je crois, à l'instant, il est encore chaud
    - on appuie on appuie, ça craque sous nos mains, il repart pas
    - sa mâchoire s'ouvre toute seule par moments, il est parti, il est couleur ardoise
    - il a arrêté de souffler pendant que je vous parle
    - mon tonton il est tombé et il fait un bruit de cochon, il se réveille pas
    - j'ai pris son poignet, ça bat pas
    - elle sait plus respirer du tout, elle est [sans vie](conscious:no)
    - le boîtier a envoyé une décharge et dit de continuer les compressions
    - il a des soubresauts de respiration, très rares, les pupilles grandes ouvertes
    - le cœur a flanché, il est raide par terre, zéro réaction
    - ma femme pas réveiller, ventre pas monter
    - on tente de le réanimer à deux
    - il râlait, maintenant silence, il vire au noir
    - je lui souffle dans la bouche, dites-moi combien de fois
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: public_building, attack: "no", style: speech}
  examples: |
    - on a posé les électrodes sur un client, l'appareil dit choc recommandé
    - le vigile est en train de masser un monsieur devant les caisses
    - [au gymnase](place:public_building) un joueur [s'est effondré](collapsed) tout seul, on a sorti le défibrillateur
    - ils essaient de ranimer une dame dans le hall de la gare, le cœur repart pas
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: home, attack: "no", style: speech}
  examples: |
    - le [bébé](infant) est tout bleu dans son berceau, mou comme une poupée de chiffon, sa [poitrine bouge pas](breathing:no)
    - papy est violet [dans le fauteuil](place:home) et son ventre il monte plus
    - ma femme fait des [grognements](gasping) espacés [dans le lit](place:home), [impossible de la réveiller](conscious:no)
    - il a piqué du nez dans son assiette [à la maison](place:home), aucun signe de vie
    - maman elle est sur le tapis elle souffle plus du tout
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: report}
  examples: |
    - Des badauds tentent de ranimer un septuagénaire terrassé [sur le marché](place:street).
    - Le cœur du marathonien a cessé de battre au trentième kilomètre.
    - Foudroyé [en pleine rue](place:street), le retraité n'avait [plus de pouls](cardiac_arrest).
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: street, attack: "no", style: speech}
  examples: |
    - un joggeur est étalé sur le chemin, des passants lui font des compressions
    - [sur le trottoir](place:street) y a un homme tout mauve, sa cage thoracique est immobile
    - un coureur s'est affalé à l'arrivée, il a juste des [hoquets](gasping) agoniques
- intent: C02.05.01
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: work, attack: "no", style: speech}
  examples: |
    - [mon collègue](place:work) a glissé de sa chaise, le secouriste a commencé la réa
    - [à l'atelier](place:work) le chef [est au sol](on_ground), on se relaie pour pomper sur sa poitrine
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: bare}
  examples: |
    - personne [inconsciente](conscious:no)
    - Elle est [sans connaissance](conscious:no).
    - homme [inanimé](conscious:no)
    - [coma](conscious:no)
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: notes}
  examples: |
    - Glasgow 5, [ventile](breathing)
    - [comateux](conscious:no) mis en PLS
    - [aréactive](conscious:no) à la douleur, respi régulière
- intent: C02.05.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: unsaid, attack: "no", style: speech}
  examples: |
    - je la secoue, je la pince, [aucune réaction](conscious:no), mais son ventre bouge
    - il est dans le cirage complet, pas moyen de le faire émerger
    - elle a tourné de l'œil et elle revient pas
    - il [est dans les vapes](conscious:no) depuis dix minutes, il ouvre pas les yeux
    - y a plus de son plus d'image, il [respire](breathing) c'est tout
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle a plus d'aire [elle devient toute bleu](breathing_distress)
    - il tire tire pour avoir de l'air ça fait un bruit de forge
    - mes bronches sont fermées j'y arrive plus
    - il étouffe assis au bord de la chaise il peut pas causer
    - j'ai plus de sous fle je peux pas parler
    - le petit a les côtes qui rentrent et il est mauve
    - il su phoque dans son fauteuil
    - elle ouvre grand la bouche pour l'air et ça suffit pas
    - ça fait glouglou quand il inspire il panique [il est violet](breathing_distress)
    - il ventile super mal il est en train de lâcher
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - [détresse respiratoire](breathing_distress)
    - Je n'[arrive pas à respirer](breathing_distress).
    - grave crise d'asthme
    - Il [suffoque](breathing_distress).
    - L'air me manque.
    - [asphyxie](breathing_distress)
    - [Elle devient toute bleue](breathing_distress).
    - essoufflement extrême
    - Il cherche son souffle.
    - œdème du poumon
    - [bébé](infant) [cyanosé](breathing_distress)
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: notes}
  examples: |
    - tirage, balancement thoraco-abdo
    - [sat 79](saturation) en AA
    - [OAP](breathing_distress), orthopnée, crépitants
    - BPCO décompensé [cyanose](breathing_distress) sueurs
    - AAG, ne parle plus
    - FR 42, marbré, épuisement
    - stridor + [lèvres bleues](breathing_distress) enft 2a
    - [DRA](breathing_distress) [F 88a](age)
    - polypnée majeure, parole hachée
    - désature sous 6 L
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: report}
  examples: |
    - Elle [manque d'air](breathing_distress) et bleuit.
    - Il lutte pour chaque bouffée.
    - L'enfant, violacé, peine à inspirer.
- intent: C02.05.01
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle [cherche son air](breathing_distress), elle peut pas finir un mot
    - je... peux... plus... de l'air
    - il a les [lèvres bleues](breathing_distress) et ça siffle comme une bouilloire
    - ça se creuse entre les côtes du petit à chaque inspiration
    - la ventoline fait rien, six bouffées, il pompe comme un fou
    - ça gargouille dans ses poumons, elle crache de la mousse rose
    - il [suffoque](breathing_distress), plié en deux, les ongles violets
    - l'appareil au doigt marque 76 et elle halète
    - j'ai l'impression d'aspirer dans une paille, ça rentre plus
    - il sait plus reprendre son haleine, il devient gris
    - madame, l'air il passe pas, ma fille, [elle devient bleu](breathing_distress)
    - elle s'[asphyxie](breathing_distress) malgré son oxygène à fond
    - les narines du [bébé](infant) battent, il geint et son cou se creuse
    - il est à bout de souffle sans bouger, [il parle](conscious) par syllabes
    - elle est à la fenêtre à happer l'air, elle peut pas me répondre
    - il se noie dans ses glaires, [il est bleu](breathing_distress) autour de la bouche
    - ma petite [respire](breathing) à toute allure, son ventre fait des vagues, elle est grise
    - j'ai les poumons bloqués, aidez... moi
    - il souffle comme une locomotive, il s'épuise
    - impossible de l'allonger, elle étouffe aussitôt, ça bouillonne
    - sa gorge se ferme, ça fait un cri de coq quand il inspire
    - papi il arrive pas à prendre l'air, il fait hiii hiii
    - l'oxygène est tombé à quatre-vingts, elle lutte
    - il est en [manque d'air](breathing_distress) total, les yeux exorbités
    - elle a de la peine à souffler, les lèvres toutes foncées
    - son asthme l'a pris, l'inhalateur est vide, il dit plus un mot
    - sa canule est bouchée, rien ne passe
    - il rame pour respirer, les épaules qui montent, tout en nage
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: asr}
  examples: |
    - il vomi du cent plein le lavabo
    - elle rend des gros caillots rouges ça n'arrête pas
    - il a dégobillé [du sang](bleeding) plein le carrelage
    - c'est rouge noir ce qu'elle vomit et y en a un demi seau
    - il fait une et mort agie par la bouche
    - sa jambe à varices arrose tout j'arrive pas à boucher
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il vomit [du sang](bleeding).
    - vomissement [de sang](bleeding)
    - Elle crache beaucoup [de sang](bleeding).
    - [saignement](bleeding) digestif massif
    - Il rend des caillots.
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: notes}
  examples: |
    - hématémèse abondante cirrhotique
    - rectorragies massives sous Eliquis
    - hémoptysie cataclysmique
    - rupture VO, 1 litre
    - vomissements sanglants répétés +++
    - méléna profus, pâleur extrême
    - épistaxis incoercible, bassine pleine
- intent: C02.05.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a rendu une cuvette entière de rouge avec des caillots
    - elle dégueule [du sang](bleeding) à pleine bouche
    - il vomit noir comme du marc de café, des litres, il est livide
    - sa varice a pété, ça gicle jusqu'au mur
    - il crache des verres entiers [de sang](bleeding)
    - sa fistule de dialyse s'est ouverte, ça part en jet
    - opérée des amygdales, elle a la bouche qui se remplit [de sang](bleeding) sans arrêt
    - il se vide par en bas, c'est rouge vif, plein la cuvette
    - mon oncle a gerbé [du sang](bleeding) trois fois, plein le seau
    - il a repeint les toilettes en rouge en vomissant
    - ça lui remonte de l'estomac, [du sang](bleeding) pur, par bols
    - son ulcère a lâché, il rejette des paquets [de sang](bleeding)
    - elle a remis [du sang](bleeding), une pleine bassine
    - sa cicatrice s'est rouverte, les draps sont imbibés jusqu'au matelas
    - il tousse et c'est des gorgées rouges qui sortent sans arrêt
    - sous anticoagulant, son nez coule à flots depuis une heure, il tourne de l'œil
    - elle perd des caillots gros comme le poing
    - papa crache plein plein de rouge, y en a partout
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: asr}
  examples: |
    - sa serre comme un et tôt au milieu du torse
    - il fait un infractus il se tient le sein gauche
    - j'ai une enclume sur le sternum et je transpire
    - ça lui tord le cœur jusque dans les dents
    - ça fait comme une ceinture qu'on serre en haut du corps et le bras gauche qui lance
    - il dit que son cœur va éclater tellement ça fait mal
    - j'ai une douleur tôt racique qui part dans le dos
    - elle a un pavé sur le buste et envie de vomir
    - ça cogne et ça broie sous le sternum depuis une heure
    - il est plié la main sur le palpitant blanc comme un linge
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: bare}
  examples: |
    - [douleur thoracique](chest_pain)
    - [crise cardiaque](chest_pain)
    - [J'ai mal à la poitrine](caller_is_victim,chest_pain).
    - [infarctus](chest_pain)
    - Son cœur lui fait mal.
    - thorax serré
    - Ça m'oppresse le torse.
    - malaise cardiaque
    - point violent au cœur
    - [barre au sternum](chest_pain)
    - Il se tient la poitrine.
    - syndrome coronarien
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: notes}
  examples: |
    - [DT](chest_pain) constrictive irradiant MSG
    - précordialgie + sueurs [H 55a](age)
    - susp [SCA](chest_pain)
    - [gêne rétrosternale](chest_pain) trinitro-résistante
    - ST+ à l'ECG du MT
    - angor de repos depuis 40 min
    - oppression médiothoracique, pâleur
    - [IDM](chest_pain) probable, coronarien connu
    - serrement en étau + mâchoires
    - dlr tho typique
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: report}
  examples: |
    - Il porte la main à son cœur, plié de douleur.
    - Une griffe lui déchire le thorax.
    - Elle fait une angine de poitrine.
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai comme un éléphant assis sur le torse
    - ça me serre dans un étau et ça monte dans la mâchoire
    - il a une barre entre les seins, il dégouline de sueur
    - ça lui broie derrière le sternum
    - elle a le poing crispé sur le cœur, elle est blême
    - ça me comprime le coffre et ça descend dans le bras gauche
    - il a pris deux fois son spray sous la langue et ça serre toujours
    - c'est pareil que la fois de mes stents, ça m'écrase
    - j'ai un poids énorme sur les poumons, ça tire jusque dans l'épaule
    - on dirait qu'on me sangle la cage, j'ai des sueurs froides
    - mon mari beaucoup mal le cœur, comme pierre dessus
    - il se tient le poitrail en grimaçant, ça passe pas
    - papa il dit que ça appuie très fort là où y a le cœur
    - ça me brûle en plein milieu du buste jusqu'à la gorge, et le bras est lourd
    - c'est comme un parpaing posé sur mes côtes, devant, depuis une demi-heure
    - il dit que c'est une indigestion mais ça le serre sous la cravate et il est trempé
    - ça me lance du cœur jusqu'au petit doigt gauche
    - j'ai un cercle de fer autour du buste
    - ça me déchire du sternum jusqu'entre les omoplates
    - le palpitant me fait un mal de chien
    - elle a une pince qui lui serre sous le sein, elle est grise
    - la trinitrine ne le soulage pas
    - en pelletant la neige ça m'a pris au milieu du torse et ça lâche plus
    - comme si un camion était garé sur mes pectoraux
    - il se frotte le plexus, ça irradie dans le cou et les deux bras
    - ici serré serré, côté cœur, bras aussi mal
    - j'ai une crampe au cœur qui dure
    - il nous refait son infar, la même [brûlure](burn) dans le coffre
    - ça m'appuie sur le devant, j'ai les mâchoires en plomb et je sue
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: street, attack: "no", style: speech}
  examples: |
    - je me suis assis [sur un banc](place:street), ça m'enserre le thorax depuis la côte
    - un monsieur à l'[arrêt de bus](place:street) s'agrippe le torse, il dit que ça l'oppresse
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: asr}
  examples: |
    - sa bouche et de travers [il parle](conscious) en yaourt
    - je crois qu'elle fait un avait c son bras pend
    - il peut plus lever le bras droit et on comprend rien à ce qu'il raconte
    - elle a un côté tout paralysé depuis midi
    - le café lui coule du coin des lèvres sa figure descend
    - euh il est pas comme d'habitude sa tête est de biais d'un côté il cause plus
    - elle laisse tomber tout ce qu'elle prend à gauche et elle zozote depuis vingt minutes
    - il est devenu muet d'un coup et son bras est mort
    - je veux dire les les mots ça vient pas et ma main est partie
    - il est et mi plégique depuis tout à l'heure
    - sa paupière et sa bouche ont glissé vers le bas
    - elle mange ses mots subitement et la jambe droite la porte plus
    - il a la moitié du corps en bois
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: bare}
  examples: |
    - [AVC](stroke)
    - [accident vasculaire](stroke) cérébral
    - Elle fait une attaque.
    - Sa [bouche est tordue](stroke).
    - paralysie d'un côté
    - Il ne peut soudain plus parler.
    - [visage affaissé](stroke)
    - [attaque cérébrale](stroke)
    - Son bras droit ne répond plus.
    - trouble brutal de la parole
    - hémorragie cérébrale
    - Elle a une moitié paralysée.
    - rupture d'anévrisme
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: notes}
  examples: |
    - [F 77a](age) [hémiplégie](stroke) dte brutale
    - [aphasie](stroke) depuis 30 min
    - FAST positif
    - déviation commissure labiale + [dysarthrie](stroke)
    - déficit hémicorps G au réveil
    - alerte thrombolyse [H 59a](age)
    - asymétrie faciale, manque du mot
    - jargonophasie soudaine sous AVK
    - hémiparésie d'apparition récente
    - ne serre plus la main D, propos inintelligibles
    - céphalée en coup de tonnerre + bras ballant
    - susp AIT, PF gauche
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: report}
  examples: |
    - Elle a soudain perdu l'usage de la parole et du bras droit.
    - Son visage s'est figé d'un seul côté.
    - Il est frappé d'une congestion cérébrale.
    - Un vaisseau a éclaté dans son cerveau.
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle a la bouche qui part sur le côté
    - il baragouine depuis dix minutes, c'est de la bouillie, ça lui est jamais arrivé
    - son [bras retombe](stroke) tout seul quand je le lève
    - la moitié de sa figure a comme fondu
    - d'un coup elle trouve plus ses mots, elle dit fourchette pour téléphone
    - [il parle](conscious) comme s'il était soûl mais il a rien bu et il traîne la jambe
    - j'ai tout le côté gauche qui est mort
    - quand elle sourit y a qu'un coin qui monte
    - il a la gueule de traviole et il bave d'un côté
    - ma main droite m'obéit plus et j'ai la langue en carton
    - mamie [elle parle](conscious) tout bizarre et son visage il est tordu
    - je crois que pépé nous fait une attaque, il penche à droite
    - brusquement il voit plus d'un œil et il bafouille
    - ma mère bouche pas droite, bras pas marcher
    - elle veut parler mais y a que des sons qui sortent, c'est venu d'un coup
    - il sait plus bouger sa jambe ni son bras du même côté depuis tantôt
    - au téléphone ma mère avait une patate chaude dans la bouche, d'un coup, elle lâche tout
    - il me regarde et répète ta ta ta, il arrive à rien dire d'autre
    - sa main est devenue comme du chiffon et sa joue dégringole
    - elle sent plus rien de toute la moitié droite
    - il fixe vers la gauche et ignore son bras, c'est arrivé à table
    - j'ai voulu me lever, ma jambe suit pas, et ma bouche est comme chez le dentiste
    - il fait une grimace d'un seul côté et il mâche ses mots
    - subitement elle invente des mots qui existent pas
    - il a la tronche qui tombe et une patte folle depuis un quart d'heure
    - tata a un bras endormi qui [se réveille pas](conscious:no) et [elle parle](conscious) comme un [bébé](infant)
    - elle comprend plus ce qu'on dit, comme si on parlait chinois, y a une heure elle était normale
    - c'est un caillot au cerveau je pense, il est tout de guingois
    - il peut plus tirer la langue droit ni tenir son verre
    - d'une seconde à l'autre il voit double, il titube et il articule mal
    - mon époux de [septante ans](age) a le faciès dévié
    - elle arrive plus à fermer la main ni à dire mon prénom
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: home, attack: "no", style: speech}
  examples: |
    - au petit déjeuner [dans la cuisine](place:home) il a lâché son bol, sa joue pend
    - en sortant du lit elle tenait plus sur sa jambe gauche et elle articule plus
    - je suis [chez mon père](place:home), il fait du charabia, sa [lèvre est affaissée](stroke)
- intent: C02.05.01
  metadata: {departure: "2119", vital: true, signs: [stroke], place: work, attack: "no", style: speech}
  examples: |
    - en pleine réunion [ma collègue](place:work) s'est mise à mélanger les syllabes, un œil qui tombe
    - le magasinier a soudain un bras tout mou et le sourire en biais
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - [convulsions en cours](convulsing)
    - choc [anaphylactique](other_distress)
    - [Il convulse](convulsing).
- intent: C02.05.01
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il est tout raide, il tressaute, les yeux révulsés, ça s'arrête pas
    - après les cacahuètes sa langue a triplé de volume
    - elle brûle de fièvre avec des taches violettes qui s'étendent
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - malaise [dans un magasin](place:public_building)
    - malaise en lieu public
    - Un élève se sent mal en classe.
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - malaise sur la [voie publique](place:street)
    - [Un passant](place:street) fait un malaise
    - malaise [dans la rue](place:street)
- intent: C02.05.01
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - un monsieur a la tête qui tourne [au marché](place:street), [il parle](conscious) bien, il a de bonnes couleurs
    - une jeune fille a les jambes en coton à l'[arrêt de bus](place:street), elle a pas déjeuné
    - un joggeur a des crampes et des nausées [dans le parc](place:street), il a repris son souffle
- intent: C02.05.01
  metadata: {departure: "2440", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - malaise [au travail](place:work)
    - [Un salarié](place:work) fait un malaise
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai le nez bouché je respire par la bouche
    - il a vomi rouge mais c'est la betterave de midi
    - [j'ai mal](caller_is_victim) au cœur j'ai trop mangé de gâteau envie de vomir
    - elle a la voix cassée elle peut plus parler c'est une laryngite
    - j'ai la tête dans un étau comme à chaque sinusite
    - il a une barre au front et le nez qui coule
    - il souffle normalement c'est juste qu'il a mal à la gorge
    - elle a vomi du jus de raisin elle a la gastro
    - j'ai le cou de travers depuis ce matin un torticolis
    - il a les mains bleues c'est du feutre mais il a trente neuf de fièvre
    - [j'ai mal](caller_is_victim) au côté droit du ventre quand je mange gras
    - elle a pris un seul somnifère comme d'habitude et elle a des démangeaisons
    - mon cœur va bien c'est mon genou qui a gonflé
    - [il parle](conscious) du nez il est enrhumé
    - j'ai la poitrine qui pèle après le soleil
    - le [bébé](infant) a des coliques il pousse il devient rouge et il pète
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - malaise
    - [Je me sens mal](caller_is_victim).
    - personne malade
    - Elle a fait un malaise.
    - forte fièvre
    - mal de ventre
    - vertiges
    - Il vomit.
    - problème de santé
    - Il ne va pas bien.
    - [J'ai mal](caller_is_victim) à la tête.
    - petit malaise
    - Elle est malade.
    - Je suis pris de nausées.
    - douleurs abdominales
    - baisse de tension
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [sat 98](saturation), eupnéique, toux grasse
    - FAST négatif, fatigue simple
    - ATCD IDM 2015, appelle pr lombalgie
    - séquelles hémiplégie anciennes, constipation
    - épistaxis tarie
    - crachat strié d'un filet [de sang](bleeding), BEG
    - vomissements alimentaires sans sang
    - pouls régulier bien frappé, fièvre 38,5
    - [pas de DT](chest_pain:no) ni dyspnée, nausées
    - Glasgow 15, céphalée habituelle
    - pas de tirage, rhino simple
    - hémorroïdes, traces sur papier
    - porteur défibrillateur, mal de dents
    - ronchopathie connue, réveillé, angine
    - paresthésies main après appui, disparues
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il ronfle fort mais quand je l'appelle [il se réveille](conscious) et il râle, il a de la fièvre
    - j'ai le cœur au bord des lèvres depuis les moules
    - elle a la joue gonflée à cause d'un abcès dentaire
    - j'ai dormi sur mon bras, il était engourdi, c'est revenu, reste un torticolis
    - il a la bouche pleine d'aphtes, [il parle](conscious) normalement
    - j'ai des boutons qui grattent sur la poitrine
    - j'allaite et j'ai un sein rouge et chaud
    - ça me serre le mollet, une crampe
    - j'ai une barre dans les reins depuis le déménagement
    - j'ai un poids sur l'estomac après la raclette
    - elle tousse mais elle est bien rose et elle joue
    - il a vomi son biberon, c'est que du lait
    - mes gencives [saignent](bleeding) quand je me brosse les dents
    - il a [saigné](bleeding) du nez deux minutes, c'est fini
    - j'ai la jambe raide, c'est ma sciatique
    - son ventre est gonflé, il a pas été à la selle depuis trois jours
    - elle a les lèvres gercées et un rhume
    - il a le hoquet depuis ce matin, ça l'agace
    - j'ai pris deux Doliprane comme sur la boîte et la fièvre reste
    - elle a avalé son cachet du soir et elle a un peu la nausée
    - je suis crevé, mort de fatigue, je crois que c'est la grippe
    - ça siffle dans mon oreille gauche
    - j'ai la gorge en feu, une angine sûrement
    - ma tête va exploser, c'est ma migraine habituelle
    - j'ai des coups de poignard dans le genou, mon arthrose
    - il se vide, c'est la gastro, mais il boit bien
    - mon nez coule comme un robinet
    - il a une dent qui pousse, il bave et [il pleure](conscious)
    - j'ai un œil collé et tout rouge
    - elle a pris sa ventoline, ça va bien maintenant, il reste la toux
    - mon père a eu un pontage y a dix ans, là c'est sa goutte au pied
    - [bébé](infant) a la langue bleue à cause d'un bonbon, j'appelle pour sa diarrhée
    - j'ai le bras gauche qui gratte là où on m'a vacciné
    - elle est un peu molle avec la fièvre mais [elle répond](conscious) et elle mange
    - je tombe de sommeil et j'ai des courbatures
    - j'arrive pas à lever le bras à cause de ma tendinite
    - il a les yeux qui piquent et il éternue à cause du pollen
    - j'ai les doigts blancs avec le froid, c'est mon Raynaud
    - ça pousse derrière mais rien sort, je suis constipée
    - j'ai craché des glaires jaunes, [pas de sang](bleeding:no)
    - il cherche pas son air du tout, il a juste le nez pris
    - son sourire est bien droit, elle lève les deux bras, elle a seulement mal à l'oreille
    - ça serre pas dans le torse, c'est le bas du dos
    - je sens bien son pouls, [il me parle](conscious), il a mal au ventre
    - mon pouce est tout bleu mais c'est un vieil hématome, j'ai surtout de la fièvre
    - il fait des bulles avec son nez, gros rhume
    - elle bafouille depuis toujours, là c'est pour une cystite
    - ça gargouille dans son ventre, il a la courante
    - j'ai la mâchoire qui lance, une dent de sagesse
    - j'ai un bouton de fièvre au coin de la lèvre
    - ma paupière est gonflée, un orgelet
    - j'ai les jambes lourdes et mes varices me grattent
    - il a rendu son dîner, des pâtes, rien de rouge
    - j'ai mes règles, normales, mais mal au ventre
    - il est grognon, il perce ses dents
    - elle [respire calmement](normal_breathing,breathing), elle a des plaques de varicelle sur le torse
    - je sue à cause de la fièvre, trente-huit deux
    - il a la gueule de bois et il vomit un peu
    - j'ai l'épaule gauche rouillée depuis des mois
    - j'ai oublié ma pilule et [j'ai mal](caller_is_victim) au crâne
    - j'ai un nerf [coincé dans](stuck) la fesse
    - j'ai le dos bloqué, un lumbago
    - ça brûle quand je fais pipi
    - mon oreille coule un peu
    - elle a le teint gris, fatiguée, mais elle papote et [elle marche](on_ground:no)
    - il a eu une prise de sang, il a un bleu au pli du coude
    - j'ai un chat dans la gorge, je toussote
    - mon ongle incarné me lance
    - il a de l'eczéma, la peau pèle
    - elle est [enceinte](pregnant) de deux mois et elle a un rhume
    - j'ai le ventre qui serre avant chaque diarrhée
    - mon plâtre me démange
    - j'ai des fourmis aux deux pieds depuis des années avec le diabète
    - il dort beaucoup avec sa grippe mais se lève pour boire
- intent: C02.05.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - malaise à [domicile](place:home)
    - personne malade [chez elle](place:home)
    - Il est malade au lit.
    - malaise [dom](place:home)
    - Ma mère est souffrante [à la maison](place:home).
    - Il a fait un malaise [chez lui](place:home).
    - enfant fiévreux à [domicile](place:home)
- intent: C02.05.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: notes}
  examples: |
    - [enceinte](pregnant) 7 mois, flot [de sang](bleeding) entre les jambes
    - post-partum J5, trempe une garniture toutes les 5 min
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: asr}
  examples: |
    - le [bébé](infant) et en train de sortir
    - elle a perdu les os et elle pousse on voit le crâne
    - elle a couche là maintenant je vois quelque chose qui sort
    - il est né il est sur son ventre encore attaché
    - elle pousse elle pousse on peut plus partir à la clinique
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: bare}
  examples: |
    - accouchement
    - [Elle accouche](imminent_birth).
    - naissance imminente
    - Le [bébé arrive](imminent_birth,infant).
    - La [tête sort](imminent_birth).
    - Elle est en plein travail et pousse.
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: notes}
  examples: |
    - G4P3 39 SA [envie de pousser](imminent_birth)
    - tête à la vulve
    - CU ttes les 2 min, PDE rompue
    - Malinas 9
    - expulsion en cours
    - parturiente, procidence cordon
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: unsaid, attack: "no", style: speech}
  examples: |
    - je vois les cheveux du [bébé](infant)
    - elle dit que ça pousse, elle peut pas se retenir
    - le petit arrive là, on aura pas le temps d'aller à la maternité
    - la poche a percé et c'est toutes les deux minutes
    - je sens la tête entre mes jambes
    - ma femme [bébé](infant) sortir maintenant
    - ça y est elle est née, y a encore le cordon, je fais quoi
    - c'est son quatrième, elle est à quatre pattes et elle pousse
    - y a un petit pied qui dépasse, elle est à terme
    - ça couronne, je vois le dessus du crâne
    - [elle hurle](conscious) qu'il descend, ça brûle en bas
    - le travail va trop vite, il est déjà à moitié dehors
    - maman fait le [bébé](infant) par terre
    - j'ai le [nouveau](infant)-né dans les mains, le placenta est pas sorti
    - neuvième mois, les douleurs s'enchaînent sans pause, j'ai [besoin de pousser](imminent_birth)
    - les jumeaux arrivent, le premier est engagé
    - elle va pondre là tout de suite, la tête est là
    - y a une poche qui bombe entre ses cuisses, elle force
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: home, attack: "no", style: report}
  examples: |
    - Pressé, le [bébé](infant) pointe son nez [dans le salon](place:home).
    - Elle est en train de donner la vie [dans sa salle de bains](place:home).
- intent: C02.05.02
  metadata: {departure: "2124", vital: true, signs: [imminent_birth], place: street, attack: "no", style: speech}
  examples: |
    - on s'est garés en catastrophe, le petit sort sur la banquette
    - une femme met son enfant au monde sous l'[abribus](place:street)
- intent: C02.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - 24 SA, pas de CU, nausées
    - primipare, 1 contraction par heure, poche intacte
    - [grossesse](pregnant) 5 mois, brûlures urinaires
- intent: C02.05.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - crise d'angoisse
    - troubles psychiatriques
    - Il délire.
- intent: C02.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - intoxication alimentaire collective
    - Tous malades après le repas
- intent: C02.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - insolation
    - léger coup de chaud
- intent: C02.07.03
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a avalé les [fumées](smoke), il crache noir et cherche son souffle
    - sortie du brasier, elle siffle, elle a plus d'air
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: bare}
  examples: |
    - [brûlure grave](severe_burn,burn)
    - Un homme [grièvement brûlé](severe_burn,fire)
- intent: C02.07.03
  metadata: {departure: "2118", vital: true, signs: [severe_burn], place: unsaid, attack: "no", style: speech}
  examples: |
    - ses habits ont pris, c'était une torche, la peau part en lambeaux
    - retour de [flamme](fire), il a le visage et le torse carbonisés
- intent: C02.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [brûlure légère](small_burn,burn)
    - [Je me suis brûlé le doigt](caller_is_victim,burn,small_burn,fire).
- intent: C02.07.04
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: notes}
  examples: |
    - OD héro, myosis serré
    - [surdose](overdose) méthadone, Narcan fait
- intent: C02.07.04
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a encore la seringue dans le bras, les pupilles en tête d'épingle, il part
    - elle a pris trop de GHB, elle s'enfonce
    - il s'est fait un shoot trop fort, on lui a mis la naloxone
    - le petit a mangé tout le pilulier de sa grand-mère
    - il a tapé trop de came, il pique du nez et devient bleu
    - elle a gobé cinq taz, elle est brûlante et raide
    - il a forcé sur le fentanyl, il part complètement
    - mamie s'est trompée, elle a pris dix fois sa morphine
    - [bébé](infant) a bu la méthadone de son père
- intent: C02.07.04
  metadata: {departure: "4510", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - intoxication au [monoxyde](carbon_monoxide) de carbone
    - [suspicion CO](carbon_monoxide)
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: unsaid, attack: "no", style: bare}
  examples: |
    - [électrocution](electrocution)
    - Il s'est [électrisé](electrocution).
    - personne foudroyée
- intent: C02.07.05
  metadata: {departure: "2118", vital: true, signs: [electrocution], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a pris le jus, il est resté collé au câble
    - elle s'est ramassé une grosse châtaigne, projetée à deux mètres
    - sa perche a touché la ligne, le courant l'a traversé
- intent: C02.08.01
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: work, attack: "no", style: speech}
  examples: |
    - la tôle lui a tranché l'artère, [à l'atelier](place:work), on a mis un garrot
    - l'apprenti s'est pris la scie à ruban, il se vide
    - [sur le chantier](place:work) un gars baigne dans son sang, la meuleuse
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: asr}
  examples: |
    - la palette est tombée du chariot il est dessous
    - la machine lui a mangé la main il est pris dedans
    - le godet s'est posé sur [mon collègue](place:work)
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: notes}
  examples: |
    - AT thorax comprimé sous charge
    - MS happé par convoyeur
    - ouvrier sous dalle béton, crush
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: report}
  examples: |
    - Un bûcheron cloué au sol sous un chêne.
    - Un intérimaire broyé par un compacteur.
    - Un éleveur gît sous une botte de 400 kilos.
- intent: C02.08.01
  metadata: {departure: "2117", vital: true, signs: [crushed], place: work, attack: "no", style: speech}
  examples: |
    - le Fenwick s'est couché sur lui
    - son bras est parti dans les rouleaux de la machine
    - il est pris en sandwich entre le camion et le quai
    - une banche de deux tonnes lui est tombée sur les jambes
    - la presse s'est refermée sur sa main, elle est [encore dedans](stuck)
    - le patron est sous le tracteur, la roue sur le bassin
    - le rack s'est abattu sur le préparateur, on voit que ses pieds
    - la pelleteuse l'a serré contre le mur, il y est encore
    - le pétrin a avalé son bras
    - le pont élévateur est redescendu sur le mécano
    - il est enroulé dans la prise de force
    - une bobine d'acier lui a roulé sur le bassin
    - le hayon lui [comprime le thorax](chest_pain)
    - le taureau l'a écrabouillé contre la barrière de l'étable
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - accident [du travail](place:work)
    - [Un ouvrier](place:work) [blessé](injured)
    - accident de chantier
    - [blessure](injured) [à l'usine](place:work)
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - AT doigt pincé ds tiroir, ongle bleu
    - couvreur, entorse en descendant du camion
    - cariste, carton sur le pied, marche
    - coupure superficielle cutter au dépôt
- intent: C02.08.01
  metadata: {departure: "2430", vital: false, signs: [], place: work, attack: "no", style: speech}
  examples: |
    - le commis s'est éraflé avec l'économe
    - un maçon a une poussière dans l'œil [sur le chantier](place:work)
    - [au bureau](place:work) elle s'est agrafé le doigt
    - le transpalette lui a frôlé la cheville, un bleu
    - il s'est fait un tour de reins à côté de la presse
    - le peintre s'est cogné à l'échafaudage, une bosse
- intent: C02.08.02
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: home, attack: "no", style: speech}
  examples: |
    - il est passé à travers la baie vitrée du salon, ça pisse, trois serviettes trempées
    - la disqueuse a ripé dans le garage, ça sort par saccades de sa cuisse
    - y a une mare rouge [dans la cuisine](place:home), son bras coule comme un robinet
    - il s'est ouvert en bricolant [à la maison](place:home), j'ai serré ma ceinture au-dessus mais ça traverse
- intent: C02.08.02
  metadata: {departure: "2117", vital: true, signs: [crushed], place: home, attack: "no", style: speech}
  examples: |
    - le cric a lâché dans notre garage, mon mari est sous la voiture
    - l'armoire normande a basculé sur le petit, je peux pas la soulever
    - le portail [de la maison](place:home) est sorti du rail et l'a aplati
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - accident domestique
    - [blessé](injured) à [domicile](place:home)
    - Elle s'est coupée en cuisinant.
- intent: C02.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je me suis [entaillé](bleeding) le pouce avec le couteau à pain, un pansement a suffi
    - il s'est planté une écharde en rangeant notre bois
    - je me suis écrasé l'orteil contre le pied du lit
    - la petite s'est coincé le doigt dans le placard, il est [juste rouge](small_burn)
    - un peu d'huile a giclé sur ma main [dans la cuisine](place:home), une [petite cloque](small_burn)
    - il s'est coupé en se rasant, ça perle à peine
    - je me suis piquée avec les ciseaux en cousant [chez moi](place:home)
    - un livre est tombé de l'étagère sur sa tête, petite bosse
    - le chat a filé, je me suis cogné le front à la fenêtre du salon
    - une égratignure avec la scie dans mon garage, trois gouttes
    - je me suis tapé sur l'ongle avec le marteau [à la maison](place:home)
    - du shampoing lui a coulé dans l'œil pendant le bain
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: asr}
  examples: |
    - sa gicle de sa jambe à chaque battement
    - j'appuie sur la [plaie](bleeding) mais ça déborde entre mes doigts
    - il pisse le sens y en a partout par terre
    - le torchon est à essorer c'est le quatrième ça coule toujours
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: bare}
  examples: |
    - [hémorragie](severe_bleeding)
    - Il [saigne beaucoup](severe_bleeding,bleeding).
    - artère coupée
    - Le [sang gicle](severe_bleeding).
    - [plaie](bleeding) qui [saigne à flots](severe_bleeding,bleeding)
    - Il baigne dans son sang.
    - garrot en place
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: report}
  examples: |
    - Il [se vide de son sang](severe_bleeding).
    - La fémorale a été sectionnée.
    - Le sang jaillit de sa [blessure](injured).
    - La [victime](injured), exsangue, a été garrottée par un témoin.
- intent: C02.08.03
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: speech}
  examples: |
    - ça fait un geyser à son poignet
    - son jean est gorgé [de sang](bleeding), sa chaussure déborde
    - il [saigne](bleeding) comme un bœuf
    - j'ai le poing dans la [plaie](bleeding), si je lâche ça repart
    - c'est une boucherie, il a dû perdre deux litres
    - le raisiné coule à gros bouillons
    - le bandage se remplit aussitôt, la flaque grandit
    - la tronçonneuse a mordu la jambe, ça asperge
    - beaucoup beaucoup sang, pas arrêter, bras ouvert
- intent: C02.08.03
  metadata: {departure: "2117", vital: true, signs: [crushed], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il est sous la charge.
    - [jambes broyées](crushed)
    - Une poutre l'écrase.
    - bassin comprimé sous un bloc
- intent: C02.08.03
  metadata: {departure: "2117", vital: true, signs: [crushed], place: unsaid, attack: "no", style: speech}
  examples: |
    - le tronc a roulé, il l'a en travers du ventre
    - un muret s'est couché sur ses jambes, c'est trop lourd pour nous
    - la remorque lui est passée dessus et il est sous la roue
    - la foule les a compressés contre les grilles, ils sont dessous
- intent: C02.08.03
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [blessé](injured) sur la [voie publique](place:street)
    - Un homme [blessé](injured) [dans la rue](place:street)
- intent: C02.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - personne [blessée](injured)
    - Il est [blessé](injured).
    - [blessure](injured) légère
    - Je me suis fait mal.
    - bras cassé
    - entorse
    - [un blessé](victims,injured)
    - Quelqu'un est [blessé](injured).
    - Elle s'est [blessée](injured).
    - coupure
    - jambe cassée
    - fracture du poignet
    - [plaie](bleeding) à la main
    - traumatisme du genou
    - femme légèrement [blessée](injured)
- intent: C02.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai marché sur une punaise
    - il s'est planté un hameçon au bout du doigt
    - la feuille de papier m'a coupé
    - elle a un pinçon, la fermeture éclair
    - ça a [saigné un peu](severe_bleeding:no,bleeding) puis ça a fait une croûte
    - il s'est mordu la langue, ça [saigne](bleeding) déjà plus
    - mon ampoule au talon a éclaté
    - un ballon m'a écrasé le nez, ça va, juste sensible
    - la lame a effleuré l'index, c'est de rien
    - il s'est râpé le coude
    - j'ai pris la portière sur le genou, je boite un peu
    - une épine de rosier dans la paume
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "yes", style: bare}
  examples: |
    - [blessé par balle](weapon_wound,shooting,injured)
    - On lui a [tiré dessus](shooting).
- intent: C02.08.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "yes", style: speech}
  examples: |
    - il s'est pris une bastos dans la cuisse devant le kebab
    - ils ont [fumé](smoke) mon cousin depuis un scooter, il a deux trous dans le ventre
    - un gars s'est fait plomber [sur le parking](place:street)
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: asr}
  examples: |
    - il s'est fait planté dans le ventre
    - elle a pris un cou de couteau au poumon
    - on lui a mis trois coups de schlass
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: bare}
  examples: |
    - coup de couteau
    - Un homme [poignardé](weapon_wound)
    - [blessure par arme](weapon_wound,injured) blanche
    - Il s'est fait planter.
    - On l'a suriné.
    - gorge tranchée
    - lame dans l'abdomen
    - Elle a été éventrée.
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: notes}
  examples: |
    - PAB thorax [H 22a](age)
    - [plaie](bleeding) pénétrante abdo, lame en place
    - éviscération suite coup de cutter
    - 3 coups de surin flanc G
    - [égorgé](weapon_wound), auteur en fuite
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle lui a enfoncé les ciseaux dans le cou
    - il m'a piqué avec son cran d'arrêt sous les côtes
    - on l'a éventré, on voit ses boyaux
    - il a [reçu un coup de machette](weapon_wound) sur le crâne
    - il s'est mangé un coup de couteau dans les reins
    - ils l'ont [saigné](bleeding), il a une boutonnière au ventre
    - la lame est rentrée jusqu'à la garde
    - on m'a planté, je tiens mon ventre
    - mon frère s'est fait chlasser, il a un trou sous le bras
    - elle a été tailladée au cou par un type
    - il l'a embroché avec une baïonnette
    - je croyais à un coup de poing mais il avait un canif, ça a percé le poumon
    - lui couteau dans ventre, autre homme parti
    - il s'est fait pointer deux fois dans le torse avec un pic à glace
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "no", style: asr}
  examples: |
    - devant le lycée y en a un qui s'est fait piquer au couteau il tient son flanc
    - ils lui ont mis un coup de chlasse [dans le parc](place:street)
    - un gars s'est fait [poignardé](weapon_wound) [sur le quai](place:street) il est à genoux
    - dans la ruelle on lui a enfoncé un cutter dans la gorge
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "no", style: report}
  examples: |
    - Un lycéen lardé de coups à la lame sur le parvis.
    - La dispute de [rue s'achève](address) par un coup de poignard.
    - [Un passant](place:street) transpercé au flanc par son agresseur.
- intent: C02.08.05
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: street, attack: "no", style: speech}
  examples: |
    - mon pote s'est fait planter en bas de la tour
    - ils l'ont schlassé dans le bide [sur le parking](place:street)
    - un type s'est fait suriner [devant le bar](place:street)
    - il a pris un coup de lame dans le dos [en pleine rue](place:street)
    - il s'est fait trouer au tournevis à l'arrêt de tram
    - on lui a ouvert la gorge avec un tesson [sur la place](place:street)
    - y a un jeune [sur le trottoir](place:street), le manche dépasse de son flanc
    - ils l'ont lardé à l'Opinel [dans le square](place:street)
- intent: C02.08.06
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: unsaid, attack: "no", style: speech}
  examples: |
    - le molosse lui a arraché le mollet, ça jaillit
    - le sanglier lui a ouvert la cuisse, il se vide
- intent: C02.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - morsure de chien
    - piqûre de guêpe
    - Un chat m'a mordu.
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: unsaid, attack: "no", style: bare}
  examples: |
    - étouffement
    - fausse route
    - [Il s'étouffe](choking) en mangeant.
- intent: C02.08.08
  metadata: {departure: "2112", vital: true, signs: [choking], place: unsaid, attack: "no", style: speech}
  examples: |
    - un bout de viande est resté en travers, il se tient la gorge, aucun son
    - le petit a gobé une bille, [il devient violet](breathing_distress)
    - j'ai tapé dans le dos, le raisin ressort pas, elle peut même pas tousser
- intent: C02.08.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a avalé de travers, il a toussé, c'est ressorti, il rigole
    - le bonbon est passé, [elle parle](conscious) et boit normalement
    - une arête me gratte la gorge, je [respire bien](normal_breathing,breathing)
- intent: C02.09.02
  metadata: {departure: "2620", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de plongée
    - plongeur accidenté
- intent: C02.09.04
  metadata: {departure: "2530", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de [ski](terrain:ski_slope)
    - [skieuse](terrain:ski_slope) [blessée](injured) sur la piste
- intent: C02.09.04
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - accident de montagne
    - [alpiniste](terrain:mountain) [blessé](injured)
    - secours en montagne
- intent: C02.09.04
  metadata: {departure: "2561", vital: true, signs: [high_fall], place: street, attack: "no", style: notes}
  examples: |
    - [alpiniste](terrain:mountain) a [dévissé sur 60 m](height)
    - [randonneur](terrain:trail) passé par-dessus barre rocheuse
- intent: C02.09.07
  metadata: {departure: "2110", vital: true, signs: [cardiac_arrest], place: public_building, attack: "no", style: notes}
  examples: |
    - ballon dans le thorax [au stade](place:public_building), effondré, DAE en pose
    - rugbyman plaqué, sans ventilation, le kiné masse
- intent: C02.09.07
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: public_building, attack: "no", style: notes}
  examples: |
    - boxeur KO sur le ring, pas de réveil
    - cavalière désarçonnée au manège, [inanimée](conscious:no)
- intent: C02.09.07
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: public_building, attack: "no", style: speech}
  examples: |
    - il a pris un genou dans les côtes [au stade](place:public_building), il bleuit, l'air rentre plus
    - au dojo un coup à la gorge, elle [suffoque](breathing_distress)
- intent: C02.09.07
  metadata: {departure: "2113", vital: true, signs: [severe_bleeding], place: public_building, attack: "no", style: notes}
  examples: |
    - patinoire, lame de patin dans le cou, jet pulsatile
- intent: C02.09.07
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: public_building, attack: "no", style: speech}
  examples: |
    - à la salle d'escalade il a fait un retour au sol depuis le haut de la voie
    - la trapéziste du cirque a raté la barre, pas de filet
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - accident de sport
    - footballeur [blessé](injured)
    - chute de cheval
- intent: C02.09.07
  metadata: {departure: "2510", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - il s'est tordu le genou au bord du bassin de la piscine municipale
    - [au stade](place:public_building) le gardien a plongé et s'est retourné un doigt
    - elle a sauté de la poutre [au gymnase](place:public_building), entorse
    - il a pris un tir dans le poignet au hand, c'est gonflé
    - le kiné du club lui masse la cuisse, c'est un claquage
    - à l'escrime elle s'est foulé la cheville en attaquant
    - il a sauté à la corde à la salle et son mollet a lâché
- intent: C02.09.07
  metadata: {departure: "2520", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - skieur [blessé](injured) en [bas des pistes](terrain:ski_base)
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: unsaid, attack: "no", style: bare}
  examples: |
    - [noyade](drowning)
    - Un enfant [se noie](drowning).
    - personne noyée
    - Il [s'est noyé](drowning).
    - début de [noyade](drowning)
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: public_building, attack: "no", style: speech}
  examples: |
    - le maître-nageur a remonté un enfant du fond du grand bain
    - ses cheveux sont pris dans la bonde du bassin municipal, sous l'eau
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: home, attack: "no", style: speech}
  examples: |
    - on a trouvé la petite au fond de notre piscine
    - j'ai laissé [bébé](infant) une minute dans le bain, il avait la figure sous l'eau, il est tout mou
    - on vient de repêcher mon fils dans le bassin du jardin
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: asr}
  examples: |
    - il se débat au milieu de l'étang il coule
    - la mère l'emporte au large il a la tête sous l'eau
    - y a un monsieur dans le port il se débat il descend
    - le petit a disparu dans la vague on le voit plus
    - elle se noix dans la rivière
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: bare}
  examples: |
    - Le nageur coule.
    - Elle a sombré dans le lac.
    - emporté par le courant
    - Il ne remonte pas à la surface.
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: notes}
  examples: |
    - baigneur immergé 5 min
    - submersion plan d'eau, sorti [cyanosé](breathing_distress)
    - nageur disparu sous la surface
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: report}
  examples: |
    - Un adolescent englouti par les flots.
    - Happé par un rouleau, le vacancier n'a pas refait surface.
    - Une fillette retirée [inanimée](conscious:no) des eaux du lac.
- intent: C02.10.00
  metadata: {departure: "2610", vital: true, signs: [drowning], place: street, attack: "no", style: speech}
  examples: |
    - il a coulé à pic au milieu du lac
    - je voyais sa tête dans la rivière et je la vois plus
    - le courant l'emporte, elle agite les bras et elle disparaît
    - mon copain a plongé du ponton et il est pas remonté
    - quelqu'un flotte sur le ventre dans le canal
    - la glace de l'étang a cédé, le gamin est dessous
    - une baïne l'a embarqué, il passe sous les vagues
    - y a plus que des bulles là où il nageait
    - elle sait pas nager, elle est tombée du quai, elle s'enfonce
    - le pêcheur a glissé, ses cuissardes le tirent au fond
    - il boit la tasse encore et encore, il arrive plus à rester en surface
    - on l'a ramené sur le sable, plein d'eau, de l'écume à la bouche
    - un gosse est aspiré par le remous du barrage
    - mon frère est sous l'eau depuis trop longtemps à la gravière
    - je vois un bras qui sort de la Loire puis qui replonge
    - il a barboté puis il a sombré près de la bouée
- intent: C02.11.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - chute
    - Elle est tombée.
    - Il a fait une chute.
    - chute de personne
    - mauvaise chute
    - [Je suis tombé](caller_is_victim).
    - Une personne a chuté.
    - chute d'une personne âgée
    - Mon père a glissé.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: asr}
  examples: |
    - il est tombé du toi de la grange
    - elle est passée par la fenêtre [du quatrième](floor) en se penchant
    - il a volé du haut de l'échafaudage au moins cinq mètres
    - elle a passé par dessus le parapet elle est tout en bas sur les rochers
    - il était sur les ardoises et il a glissé jusqu'en bas
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: bare}
  examples: |
    - chute de grande hauteur
    - Il est tombé du toit.
    - chute [du troisième](floor) étage
    - Il a basculé du balcon.
    - tombé d'une grue
    - Elle a chuté dans le vide.
    - passé à travers la toiture
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: notes}
  examples: |
    - précipitation R+4
    - défenestré accidentel 3e
    - tombé de nacelle env 8 m
    - polytrauma, a basculé d'un viaduc
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: report}
  examples: |
    - Il a fait un plongeon de dix mètres sur le bitume.
    - Un étudiant bascule dans le vide depuis les remparts.
    - Elle a été précipitée au fond d'une cage d'ascenseur.
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: unsaid, attack: "no", style: speech}
  examples: |
    - il a fait le grand saut sans le vouloir, deux étages
    - la tôle a cédé sous lui, six mètres plus bas c'est du béton
    - il était tout en haut de la grande échelle, au niveau des tuiles, elle est partie
    - le gamin a grimpé au pylône et il a lâché
    - elle a reculé pour la photo et a disparu de la falaise
    - il s'est viandé du haut du château d'eau
    - l'élagueur est descendu d'un coup de la cime, sa corde a cassé
    - le balcon a lâché avec elle, elle est en bas
    - il a voulu passer par la façade, il a atterri trois niveaux plus bas
    - il est au fond du puits à sec, huit mètres
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: home, attack: "no", style: speech}
  examples: |
    - mon fils a basculé par-dessus la rambarde de notre balcon [au troisième](floor)
    - papa nettoyait la gouttière, il a fait un vol plané depuis le toit
    - pépé a dégringolé de la cime du cerisier [dans le jardin](place:home)
    - elle lavait ses carreaux [au deuxième](floor), elle est en bas dans la cour
- intent: C02.11.01
  metadata: {departure: "2116", vital: true, signs: [high_fall], place: work, attack: "no", style: speech}
  examples: |
    - le couvreur a dévissé du faîtage
    - [un ouvrier](place:work) est passé à travers la verrière de l'entrepôt
    - il a valdingué du haut de l'échafaudage
    - le cordiste a décroché, il s'est écrasé en bas de la façade
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [relevage](on_ground)
    - [relevage](on_ground) de personne âgée
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - mon mari [est par terre](on_ground) au pied du lit, il plaisante, j'arrive pas à le soulever
    - je [suis coincée](stuck) assise [dans ma baignoire](place:home) vide, rien de cassé, je [peux pas me relever](on_ground)
- intent: C02.11.02
  metadata: {departure: "2330", vital: false, signs: [], facts: ["on_ground"], place: home, attack: "no", style: speech}
  examples: |
    - mamie a glissé du fauteuil, mal nulle part, faut juste la remettre
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - chute [dans la rue](place:street)
    - chute [sur le trottoir](place:street)
- intent: C02.11.02
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - une dame a glissé au bord du canal, elle est assise sur le chemin, mal au poignet
    - un gamin est tombé du trottoir, le menton [saigne un petit peu](severe_bleeding:no,bleeding)
    - un monsieur a trébuché sur le pont, il discute, il a mal à l'épaule
    - elle s'est plantée sur le verglas [dans la rue](place:street), cheville tordue
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - chute de sa hauteur
    - Il a trébuché.
    - chute de faible hauteur
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - il est tombé du lit pas du balcon il a une bosse
    - elle a glissé dans la douche [chez elle elle est debout](place:home,on_ground:no) un bleu à la fesse
    - je me suis étalé [dans mon salon](place:home) [j'ai mal au](caller_is_victim,injured) pouce
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - chute à [domicile](place:home)
    - Mamie est tombée [dans sa cuisine](place:home).
- intent: C02.11.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - il a glissé du canapé, il a pleuré et il rejoue
    - j'ai raté le premier barreau de l'escabeau [chez moi](place:home), la cheville enfle
    - elle a trébuché sur le balcon, genou écorché
    - on habite [au sixième](floor), il est tombé de sa chaise, un bleu
    - [je suis tombée](caller_is_victim) [dans ma chambre](place:home), je [me suis relevée](on_ground:no), le coude est sensible
- intent: C02.12.00
  metadata: {departure: "2117", vital: true, signs: [buried], place: work, attack: "no", style: speech}
  examples: |
    - la tranchée s'est refermée sur le terrassier
    - il a été aspiré dans le grain du silo, on voit plus que sa main
- intent: C02.13.00
  metadata: {departure: "2126", vital: true, signs: [other_distress], place: unsaid, attack: "no", style: bare}
  examples: |
    - tentative de suicide
    - Il a tenté de se tuer.
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle a avaler tout ses somnifères
    - il a bouffé la boîte entière de xanax pour crever
    - il m'a dit j'ai tout pris et les plaquettes sont vides
    - elle a descendu les médicaments de toute la famille
    - j'ai avalé cinquante l'exo mille
    - il s'est bourré de cachetons pour mourir
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: bare}
  examples: |
    - [intoxication médicamenteuse](overdose) volontaire
    - suicide aux médicaments
    - Elle a [avalé tous ses comprimés](overdose).
    - Il a vidé ses boîtes de calmants.
    - prise massive de somnifères
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: notes}
  examples: |
    - [IMV](overdose) BZD + OH
    - autolyse 40 cp paracétamol
    - ingestion volontaire 2 btes bêtabloquants
    - [F 17a](age) a vidé flacon Tercian
- intent: C02.13.01
  metadata: {departure: "2123", vital: true, signs: [overdose], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle a gobé toute la plaquette pour en finir
    - il a vidé l'armoire à pharmacie et laissé une lettre
    - j'ai pris tous mes cachets, je veux plus me réveiller
    - ma sœur s'est enfilé trois boîtes de Doliprane exprès
    - y a des blisters vides partout et un mot d'adieu, elle est vaseuse
    - il a descendu son tube de Lexomil avec du whisky
    - elle m'écrit qu'elle a avalé son traitement du mois
    - il s'est injecté tout son stylo d'insuline pour mourir
    - elle a fait une bêtise, tous ses tubes sont vides
    - il a pris de quoi dormir pour toujours, soixante gélules
    - ma coloc a sifflé le flacon de gouttes avec de la vodka pour partir
    - j'ai bouffé tous mes médocs
    - il a avalé par poignées ses pilules pour le cœur
    - elle a liquidé sa réserve de Stilnox, je trouve les emballages
    - il s'est collé dix patchs de morphine pour en finir
    - ma fille a pris trente comprimés d'un coup après sa rupture
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: unsaid, attack: "no", style: bare}
  examples: |
    - [pendaison](hanging)
    - Il [s'est pendu](hanging).
- intent: C02.13.02
  metadata: {departure: "2114", vital: true, signs: [hanging], place: home, attack: "no", style: speech}
  examples: |
    - il est au bout d'une corde dans notre grenier
    - mon frère s'est accroché à la poutre du garage, ses pieds touchent pas
    - je viens de le décrocher [dans sa chambre](place:home), il avait la ceinture au cou
- intent: C02.13.06
  metadata: {departure: "2121", vital: true, signs: [about_to_jump], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle a enjambé le garde-corps [du sixième](floor) et dit adieu
    - [il est debout](on_ground:no) sur la corniche, [il crie](conscious) qu'il va lâcher
    - ma fille est assise les jambes dans le vide, elle veut en finir
- intent: C02.14.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - viol
    - Elle a été violée.
- intent: C02.14.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - agression sexuelle
    - attouchements
- intent: C02.15.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - agression
    - J'ai été agressé.
    - Une femme agressée
    - violences
    - Il s'est fait agresser.
    - victime d'une agression
    - On m'attaque.
- intent: C02.15.01
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: notes}
  examples: |
    - rixe [VP](place:street), 1 au sol shooté dans la tête, ne [se réveille pas](conscious:no)
- intent: C02.15.01
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - bagarre de rue avec [blessé](injured)
    - Une rixe fait [un blessé](victims,injured)
- intent: C02.15.01
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: unsaid, attack: "no", style: bare}
  examples: |
    - bagarre
    - Ils se battent.
    - rixe
- intent: C02.15.02
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: street, attack: "no", style: speech}
  examples: |
    - ils l'ont lynché [dans la rue](place:street), [il bouge plus](silent), il [respire](breathing) mais c'est tout
    - une droite et il s'est éteint [sur le trottoir](place:street), il émerge pas
- intent: C02.15.02
  metadata: {departure: "2112", vital: true, signs: [breathing_distress], place: unsaid, attack: "no", style: speech}
  examples: |
    - un type lui a serré le kiki, depuis elle râle pour avoir de l'air
- intent: C02.15.02
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["injured:no"], place: unsaid, attack: "no", style: bare}
  examples: |
    - agression physique
    - On m'a frappé.
    - coups et blessures
- intent: C02.15.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - insultes
    - agression verbale
- intent: C02.15.04
  metadata: {departure: "2111", vital: true, signs: [unconscious], place: home, attack: "no", style: notes}
  examples: |
    - frappée par conjoint au [dom](place:home), gît [sans réaction](conscious:no)
- intent: C02.15.04
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: home, attack: "no", style: speech}
  examples: |
    - papa a enfoncé le couteau dans maman
    - mon ex est entré [chez moi](place:home) et m'a ouvert le flanc avec une lame
- intent: C02.15.04
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - violences conjugales
    - Son mari la bat.
    - violences familiales
- intent: C02.15.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - menaces de mort
    - Il me menace.
- intent: C03.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - vandalisme
    - dégradations
- intent: C03.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - on a planté un couteau dans mes pneus
    - ils ont éventré la capote de ma voiture
    - mon rétro pend, quelqu'un l'a arraché
    - on m'a explosé le pare-brise à coups de pied
- intent: C03.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - vol
    - On m'a volé.
    - Au voleur !
    - portefeuille volé
- intent: C03.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - vol à l'arraché
    - On m'a arraché mon sac.
- intent: C03.02.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - vol à l'étalage
    - vol [en magasin](place:public_building)
- intent: C03.02.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - vol de voiture
    - Ma moto a été volée.
- intent: C03.02.12
  metadata: {departure: "2114", vital: true, signs: [weapon_wound], place: public_building, attack: "either", style: notes}
  examples: |
    - braquage tabac, gérant planté au ventre
- intent: C03.02.12
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: bare}
  examples: |
    - braquage de banque
    - vol à main armée en bijouterie
- intent: C03.03.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - cambriolage
    - On a été cambriolés.
    - vol par effraction
    - Un commerce cambriolé
- intent: C03.03.00
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - maison cambriolée
    - Des voleurs sont entrés [chez moi](place:home).
    - cambriolage d'appartement
- intent: C03.03.01
  metadata: {departure: "2119", vital: true, signs: [chest_pain], place: home, attack: "no", style: speech}
  examples: |
    - des cagoulés nous ont ligotés [chez nous](place:home), mon mari a le cœur qui le serre
- intent: C03.04.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - intrusion
    - Un inconnu est entré.
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - chien errant
    - vaches [sur la route](place:street)
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - nid de guêpes
    - nid de frelons
    - essaim d'abeilles
    - guêpes sous le toit
    - destruction de nid
    - frelons asiatiques
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - animal blessé
    - chat dans un arbre
    - sauvetage d'animal
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - mon chat est sur la corniche, il ose pas sauter
    - un chien se débat dans le canal
    - une vache est enlisée jusqu'au poitrail
    - un chaton [est coincé](stuck) sous le capot
    - un cheval est tombé dans la piscine
    - une mouette est pendue par l'aile à un fil
    - un chevreuil [est prisonnier](stuck) du grillage
    - un mouton est tombé au fond du ravin
    - un hérisson [est coincé](stuck) dans la grille
- intent: C04.00.00
  metadata: {departure: "3640", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [incendie](fire)
    - Au feu !
    - Il y a le [feu](fire).
    - départ de [feu](fire)
    - Ça [brûle](fire).
    - Un [incendie](fire) s'est déclaré.
    - violent [incendie](fire)
    - Je vois des [flammes](fire).
- intent: C04.00.00
  metadata: {departure: "3640", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) sur la [voie publique](place:street)
    - Ça [brûle](fire) [dans la rue](place:street).
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [voiture](car)
    - [voiture](car) incendiée
    - Une [voiture](car) [brûle](fire).
    - [véhicule](car) en [flammes](fire)
    - [incendie](fire) de [véhicule](car)
    - Ma [voiture](car) a pris [feu](fire).
    - [feu](fire) [VL](car)
    - Une automobile détruite par le [feu](fire)
    - [camionnette](car) en [feu](fire)
    - [voiture](car) brûlée
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une [voiture](car) incendiée dans la nuit [sur un parking](place:street)
    - [auto](car) en [feu](fire) [dans la rue](place:street)
    - Un [utilitaire](car) s'[embrase](fire) en ville
    - On a [brûlé](fire) ma [voiture](car) dehors.
- intent: C04.01.01
  metadata: {departure: "3110", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - la [voiture](car) [crame](fire) [sur le parking](place:street), y a [personne dedans](trapped:no)
    - j'ai détaché les enfants, on est loin, l'[auto](car) [brûle](fire)
    - une épave vide [flambe](fire) au bord du chemin
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], facts: ["spreading"], place: street, attack: "no", style: bare}
  examples: |
    - plusieurs [voitures](car) incendiées
- intent: C04.01.01
  metadata: {departure: "3120", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [voiture](car) [contre une façade](spreading)
- intent: C04.01.01
  metadata: {departure: "A210", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - [voiture](car) en [feu](fire) sur l'[autoroute](place:motorway)
    - [feu](fire) [VL](car) sur [A6](place:motorway)
- intent: C04.01.02
  metadata: {departure: "3130", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [camion](truck)
    - [poids lourd](truck) en [feu](fire)
    - Un [camion](truck) [brûle](fire).
    - [semi-remorque](truck) [incendié](fire)
- intent: C04.01.03
  metadata: {departure: "3130", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [bus](bus)
    - Un [autocar](bus) prend [feu](fire)
    - [bus](bus) [incendié](fire)
- intent: C04.01.04
  metadata: {departure: "3110", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [scooter](two_wheeler)
    - [moto](two_wheeler) incendiée
    - Sa [moto](two_wheeler) [brûle](fire).
- intent: C04.01.07
  metadata: {departure: "3950", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de bateau
    - Un voilier [brûle](fire).
- intent: C04.02.00
  metadata: {departure: "3350", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [cabanon](building:outbuilding)
    - [abri de jardin](building:outbuilding) en [feu](fire)
- intent: C04.02.00
  metadata: {departure: "3380", vital: false, signs: [], facts: ["building:block"], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de bâtiment
    - Un bâtiment est en [feu](fire).
    - bâtiment [incendié](fire)
- intent: C04.02.00
  metadata: {departure: "3380", vital: true, signs: [trapped], facts: ["building:block"], place: unsaid, attack: "no", style: bare}
  examples: |
    - bloqués dans le bâtiment en [flammes](fire)
- intent: C04.02.00
  metadata: {departure: "3380", vital: true, signs: [trapped], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils [sont prisonniers](trapped) de l'[immeuble](building:block) en [feu](fire).
- intent: C04.02.00
  metadata: {departure: "3410", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [magasin](building:public)
    - [Incendie](fire) [dans une école](place:public_building,building:public)
    - Le [restaurant](building:public) [brûle](fire).
    - [commerce](building:public) [incendié](fire)
    - [feu](fire) [ERP](place:public_building,building:public)
- intent: C04.02.00
  metadata: {departure: "3410", vital: true, signs: [trapped], place: public_building, attack: "no", style: speech}
  examples: |
    - le [magasin](building:public) [brûle](fire), le rideau est baissé, les vendeuses sont derrière
    - une classe est restée [au deuxième](floor), l'[école](building:public) est en [flammes](fire)
- intent: C04.02.00
  metadata: {departure: "3410", vital: true, signs: [trapped], facts: ["building:public"], place: public_building, attack: "no", style: speech}
  examples: |
    - le [feu](fire) a pris [dans la boîte de nuit](place:public_building), la sortie est cadenassée, ça tambourine
- intent: C04.02.00
  metadata: {departure: "3430", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - [feu](fire) d'[hôtel](building:hotel)
    - L'[hôtel](building:hotel) est en [flammes](fire).
- intent: C04.02.00
  metadata: {departure: "3430", vital: true, signs: [trapped], place: public_building, attack: "no", style: notes}
  examples: |
    - [feu](fire) [hôtel](building:hotel), clients cernés [au 3e](floor)
    - [incendie](fire) [auberge](building:hotel), 2 pers réfugiées sur toit
- intent: C04.02.00
  metadata: {departure: "3440", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - [incendie](fire) à l'[hôpital](building:care)
    - [feu](fire) en [maison de retraite](building:care)
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [feu de cheminée](seat:chimney,fire)
    - Le [conduit a pris feu](seat:chimney,fire).
- intent: C04.02.01
  metadata: {departure: "3310", vital: false, signs: [], facts: ["seat:chimney"], place: home, attack: "no", style: bare}
  examples: |
    - La cheminée s'[embrase](fire)
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [maison](building:house)
    - [incendie](fire) de [pavillon](building:house)
    - La [maison](building:house) [brûle](fire).
    - Une [maison](building:house) ravagée par les [flammes](fire)
    - [feu](fire) d'habitation
    - Leur [maison](building:house) a pris [feu](fire).
    - [maison](building:house) incendiée
    - [feu](fire) de toiture d'une [villa](building:house)
- intent: C04.02.01
  metadata: {departure: "3320", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - la [maison](building:house) [brûle](fire) mais les enfants sont avec moi sur le trottoir
    - on a tous pu sortir, y a plus personne dans le [pavillon](building:house) en [flammes](fire)
    - ça [crame](fire) [chez les voisins](fire_elsewhere), la [villa](building:house) est vide, ils sont en vacances
    - j'ai sorti mamie à temps, le [feu](fire) est à l'étage [de la maison](place:home,building:house)
- intent: C04.02.01
  metadata: {departure: "3320", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - la [maison](building:house) [flambe](fire) et les petits sont [restés là-haut](trapped)
    - mon père est retourné chercher le chien dans le [pavillon](building:house) en [feu](fire), il est pas ressorti
    - l'escalier de la [villa](building:house) [brûle](fire), ma femme crie par le velux
    - mamie est grabataire, j'ai pas pu la sortir, toute la baraque [crame](fire)
    - il manque ma fille, elle dormait dans les combles, tout est [embrasé](fire)
    - les volets électriques [sont bloqués](trapped), la [maison](building:house) [brûle](fire), on est dedans
    - on entend crier à l'intérieur du [chalet](building:house) en [feu](fire)
    - [maison](building:house) [feu](fire), enfants dedans, pas sortir
    - les [flammes](fire) nous barrent le passage, on est à l'étage du [pavillon](building:house)
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [feu de cave](seat:cellar,fire)
    - [feu de garage](seat:cellar,fire)
- intent: C04.02.01
  metadata: {departure: "3330", vital: false, signs: [], facts: ["seat:cellar"], place: home, attack: "no", style: bare}
  examples: |
    - Le sous-sol [brûle](fire).
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [feu](fire) d'[appartement](building:flat)
    - [appartement](building:flat) en [flammes](fire)
    - [Mon appartement](fire_elsewhere:no,building:flat) [brûle](fire).
    - Un [logement](building:flat) détruit par un [incendie](fire)
    - [incendie](fire) dans un [studio](building:flat)
    - [feu](fire) de cuisine en [appartement](building:flat)
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], facts: ["building:flat"], place: home, attack: "no", style: bare}
  examples: |
    - Le [F3 a](age) [brûlé](fire).
    - [feu](fire) de chambre en HLM
- intent: C04.02.01
  metadata: {departure: "3340", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) [appart](building:flat), occupants [tous dehors](trapped:no)
    - [studio](building:flat) en [feu](fire), [logement](building:flat) vide confirmé
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - le couloir de l'[appart](building:flat) est en [flammes](fire), on peut plus atteindre la porte
    - l'[appartement d'en face](fire_elsewhere,building:flat) [brûle](fire) et la dame tape à la vitre
    - je suis [dans la salle de bain](place:home) avec mon fils, le [feu](fire) est dans l'entrée du [studio](building:flat)
    - la poignée est brûlante, je peux pas quitter [ma chambre](fire_elsewhere:no), l'[appart](building:flat) [brûle](fire)
    - y a le [feu](fire) [chez nous](fire_elsewhere:no,place:home) [au quatrième](floor) et je trouve pas les clés, on [est enfermés](trapped)
    - mon voisin est en fauteuil, son [logement](building:flat) [flambe](fire) et [il est dedans](trapped)
    - je suis caché sous mon lit, y a du [feu](fire) dans l'[appartement](building:flat), maman est pas là
- intent: C04.02.01
  metadata: {departure: "3340", vital: true, signs: [trapped], facts: ["building:flat"], place: home, attack: "no", style: speech}
  examples: |
    - on s'est réfugiés sur le balcon, le salon [crame](fire) derrière nous
    - le kot [brûle](fire), un étudiant est suspendu au rebord
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [feu](fire) d'[immeuble](building:block)
    - L'[immeuble](building:block) est en [feu](fire).
    - [feu](fire) de [cage d'escalier](building:block)
- intent: C04.02.01
  metadata: {departure: "3380", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: bare}
  examples: |
    - [Incendie](fire) dans une résidence
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: asr}
  examples: |
    - l'[immeuble](building:block) [crame](fire) on est [au huitième](floor) on peut pas passer le palier
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], facts: ["building:block"], place: home, attack: "no", style: asr}
  examples: |
    - y a des enfants à la fenêtre avec les [flammes](fire) derrière dans le bâtiment b
    - on a mis des serviettes sous la porte le [feu](fire) est dans l'escalier on [est bloqués](trapped)
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: notes}
  examples: |
    - [feu](fire) [immeuble](building:block), occupants se manifestent aux fenêtres
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], facts: ["building:block"], place: home, attack: "no", style: notes}
  examples: |
    - [incendie](fire) R+6, sauvetages à faire, issues impraticables
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], facts: ["building:block"], place: home, attack: "no", style: report}
  examples: |
    - Cernés par le brasier, des locataires appellent depuis les toits.
    - Le [feu](fire) a coupé toute retraite aux habitants du dernier étage.
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: report}
  examples: |
    - Une famille prise au piège des [flammes](fire) dans sa [HLM](building:block).
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], place: home, attack: "no", style: speech}
  examples: |
    - l'[immeuble](building:block) [brûle](fire), des gens agitent des draps [au cinquième](floor)
    - la [cage d'escalier](building:block) est en [feu](fire), personne peut descendre
- intent: C04.02.01
  metadata: {departure: "3380", vital: true, signs: [trapped], facts: ["building:block"], place: home, attack: "no", style: speech}
  examples: |
    - ça [crame](fire) dans la tour, une famille hurle derrière les barreaux
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [transformateur](seat:transformer)
- intent: C04.02.04
  metadata: {departure: "3630", vital: false, signs: [], facts: ["seat:transformer"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le poste électrique [brûle](fire).
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [grange](building:farm)
    - [hangar agricole](building:farm) en [feu](fire)
    - L'[étable](building:farm) [brûle](fire).
- intent: C04.03.00
  metadata: {departure: "3210", vital: false, signs: [], facts: ["building:farm"], place: unsaid, attack: "no", style: bare}
  examples: |
    - [incendie](fire) de ferme
- intent: C04.03.00
  metadata: {departure: "3220", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - [feu](fire) de paille
    - [tracteur](machinery) en [feu](fire)
    - Le foin [brûle](fire).
- intent: C04.04.00
  metadata: {departure: "3710", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - [feu](fire) d'[usine](building:industrial)
    - [incendie](fire) industriel
    - Un [entrepôt](building:industrial) part en [fumée](smoke)
    - L'[usine](building:industrial) [brûle](fire).
- intent: C04.04.00
  metadata: {departure: "3710", vital: true, signs: [trapped], place: work, attack: "no", style: notes}
  examples: |
    - [feu](fire) [entrepôt](building:industrial), cariste [resté à l'intérieur](trapped)
    - [usine](building:industrial) en [flammes](fire), 3 opérateurs sans issue
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [forêt](vegetation:forest)
    - La [forêt](vegetation:forest) [brûle](fire).
    - [incendie](fire) de [pinède](vegetation:forest)
- intent: C04.05.00
  metadata: {departure: "3510", vital: false, signs: [], facts: ["vegetation:forest"], place: street, attack: "no", style: bare}
  examples: |
    - Des hectares de bois en [flammes](fire)
- intent: C04.05.00
  metadata: {departure: "3520", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de [broussailles](vegetation:brush)
    - [feu](fire) de végétation
    - [feu](fire) d'[herbes sèches](vegetation:brush)
    - La [garrigue](vegetation:brush) [brûle](fire).
    - [feu](fire) de [champ](vegetation:brush)
- intent: C04.06.00
  metadata: {departure: "3610", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - [feu](fire) de poubelle
    - poubelle incendiée
    - Un conteneur [brûle](fire).
    - benne à ordures en [feu](fire)
- intent: C04.09.00
  metadata: {departure: "4350", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - alarme incendie
    - Le détecteur de fumée sonne.
    - déclenchement alarme feu
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - [explosion](explosion)
    - Quelque chose [a explosé](explosion).
    - forte [explosion](explosion)
- intent: C05.00.00
  metadata: {departure: "4260", vital: false, signs: [], place: unsaid, attack: "yes", style: speech}
  examples: |
    - ça a pété très fort, j'ai senti le souffle, y a des débris qui retombent
    - énorme [déflagration](explosion), je sais pas d'où
    - un éclair, un boum, toutes les vitres sont descendues
    - tout a sauté, j'ai les oreilles qui sifflent, c'est plein de poussière
    - ça a fait une onde de choc, j'ai été soufflé par terre
    - un truc a sauté, gros panache et des gravats qui volent
    - une détonation monstrueuse, les murs ont bougé
- intent: C05.00.01
  metadata: {departure: "4260", vital: false, signs: [], place: street, attack: "yes", style: speech}
  examples: |
    - une [voiture](car) garée vient de sauter, le capot a atterri sur un balcon
    - la [camionnette](car) a fait boum, y a des morceaux à cent mètres
    - le food truck a été pulvérisé par sa bouteille
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: bare}
  examples: |
    - [explosion](explosion) d'une [maison](building:house)
    - Le [pavillon](building:house) [a explosé](explosion).
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: report}
  examples: |
    - Un [pavillon](building:house) soufflé par le [gaz](ordinary_cause,gas).
    - La [maison](building:house) a volé en éclats dans un fracas énorme.
    - Une [villa](building:house) pulvérisée par sa [chaudière](ordinary_cause).
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - ça a fait un boum énorme, la [maison](building:house) du voisin a plus de toit
    - il a allumé la lumière et tout le [pavillon](building:house) a sauté
    - la bonbonne a pété [dans notre maison](place:home,building:house), les murs sont couchés
    - [maison](building:house) voisin grand boum, tout cassé, fenêtres parties
- intent: C05.00.02
  metadata: {departure: "4210", vital: false, signs: [], facts: ["building:house"], place: home, attack: "yes", style: speech}
  examples: |
    - badaboum, la fermette d'à côté est en miettes, des tuiles jusque [chez moi](place:home)
- intent: C05.00.02
  metadata: {departure: "4210", vital: true, signs: [severe_burn], place: home, attack: "yes", style: speech}
  examples: |
    - la [maison](building:house) a sauté, le voisin est sorti la peau qui pend
    - boum dans le [pavillon](building:house), ma mère est cramée de la tête aux pieds
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: report}
  examples: |
    - Une [déflagration](explosion) éventre un [immeuble](building:block).
    - Le souffle a arraché la façade de la résidence.
- intent: C05.00.02
  metadata: {departure: "4220", vital: false, signs: [], place: home, attack: "yes", style: speech}
  examples: |
    - un bang terrible [au troisième](floor), les fenêtres ont giclé dans la rue
    - ça a pété dans l'[immeuble](building:block), ma porte a été arrachée par le souffle
    - une détonation et y a un trou béant dans la façade du bloc
    - l'[appart](building:flat) du dessus a sauté, j'ai été projetée contre le mur
    - tout l'étage est parti d'un coup dans un bruit de bombe
    - le [gaz](ordinary_cause,gas) a fait sauter le [rez-de-chaussée](floor) de la résidence
    - braoum, et les balcons de l'[immeuble](building:block) sont dans la rue
- intent: C05.00.02
  metadata: {departure: "4220", vital: true, signs: [buried], place: home, attack: "yes", style: notes}
  examples: |
    - [explosion](explosion) [immeuble](building:block), voix [sous les gravats](buried)
    - [déflagration](explosion) résidence, locataire [sous les décombres](buried)
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], place: public_building, attack: "yes", style: speech}
  examples: |
    - la [boulangerie](building:public) vient de sauter, la vitrine est de l'autre côté de la rue
    - ça a détoné dans la chaufferie du [collège](building:public,public_site), toutes les vitres en éclats
- intent: C05.00.02
  metadata: {departure: "4230", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "yes", style: speech}
  examples: |
    - gros boum dans les cuisines du resto, les cloisons soufflées
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], facts: ["building:industrial"], place: work, attack: "yes", style: notes}
  examples: |
    - blast atelier, bardage soufflé
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: notes}
  examples: |
    - BLEVE sur [site industriel](building:industrial,sensitive_site)
    - réacteur a sauté [usine](building:industrial) chimique
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: speech}
  examples: |
    - l'[usine](building:industrial) a sauté, y a un champignon dans le ciel
    - un coup de tonnerre dans la [raffinerie](building:industrial,sensitive_site), une boule de [feu](fire), le sol a tremblé
- intent: C05.00.02
  metadata: {departure: "4240", vital: false, signs: [], facts: ["building:industrial"], place: work, attack: "yes", style: speech}
  examples: |
    - la cuve nous a pété à la figure [à l'atelier](place:work), le toit s'est soulevé
- intent: C05.00.02
  metadata: {departure: "4240", vital: true, signs: [severe_bleeding], place: work, attack: "yes", style: speech}
  examples: |
    - le [compresseur](ordinary_cause) [a explosé](explosion) [à l'usine](place:work,building:industrial), un éclat lui a ouvert le cou, ça gicle
- intent: C05.00.02
  metadata: {departure: "4240", vital: true, signs: [severe_burn], place: work, attack: "yes", style: notes}
  examples: |
    - [explosion](explosion) [usine](building:industrial), 2 ouvriers peau décollée sur tout le corps
- intent: C05.00.03
  metadata: {departure: "4240", vital: false, signs: [], place: work, attack: "yes", style: report}
  examples: |
    - Le [silo](building:silo,ordinary_cause) a sauté, l'onde de choc ressentie à dix kilomètres.
    - Boule de [feu](fire) et détonation au dépôt de carburant.
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - alerte à la bombe
    - menace de bombe
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - conflit de voisinage
    - dispute entre voisins
- intent: C07.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - manifestation
    - Des manifestants défilent.
- intent: C07.05.00
  metadata: {departure: "2460", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - homme ivre titubant [dans la rue](place:street)
    - ivresse sur la [voie publique](place:street)
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - arbre [sur la route](place:street)
    - obstacle [sur la chaussée](place:street)
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - tapage nocturne
    - Les voisins font du bruit.
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ça fait boum boum [chez le voisin](place:home), sa sono me tue
    - ils font une boum au-dessus, ça tape à fond
    - le voisin ronfle et hurle devant son match, je peux pas dormir
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - colis suspect
    - bagage abandonné
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - [coups de feu](shooting)
    - Des [tirs](shooting) entendus
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: bare}
  examples: |
    - inondation de cave
    - cave inondée
    - Mon sous-sol est sous l'eau.
    - maison inondée
    - de l'eau dans la cave
    - garage inondé
    - épuisement de cave
    - La pluie a envahi notre maison.
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - inondation
    - La rivière déborde.
    - crue
    - Un village sous les eaux
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - route inondée
    - Les rues sont inondées.
    - montée des eaux
- intent: C08.02.00
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - avalanche
    - coulée de neige
- intent: C08.02.00
  metadata: {departure: "2561", vital: true, signs: [buried], place: street, attack: "no", style: report}
  examples: |
    - Deux skieurs disparaissent sous une coulée.
    - La plaque est partie et a recouvert le guide.
- intent: C08.03.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - tremblement de terre
    - séisme
- intent: C08.05.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: bare}
  examples: |
    - toiture arrachée par le vent
    - bâchage après tempête
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - tempête
    - tornade
    - dégâts du vent
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - effondrement d'[immeuble](building:block)
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], facts: ["building:block"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un bâtiment s'écroule
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - éboulement
    - glissement de terrain
- intent: C08.08.02
  metadata: {departure: "5410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - pollution de rivière
    - hydrocarbures dans le canal
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - court-circuit
    - La prise fait des étincelles.
- intent: C09.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - panne de courant
    - coupure d'électricité
- intent: C09.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - les plombs ont sauté [chez moi](place:home), plus de jus
    - le compteur [de la maison](place:home) a lâché, on est dans le noir
- intent: C09.01.03
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - fil électrique à terre
    - Une ligne est tombée.
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - fuite d'eau
    - dégât des eaux
    - Une canalisation fuit.
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ça gicle sous l'évier, j'ai trempé dix serviettes
    - le chauffe-eau se vide, y a une mare [dans la cuisine](place:home)
    - le tuyau a pété, ça pisse dans le couloir de l'appart
    - ma salle de bain est noyée, ça coule à flots du plafond
- intent: C09.03.00
  metadata: {departure: "4120", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - fuite de [gaz](gas) [dans la rue](gas_source:street,place:street)
    - odeur de [gaz](gas) sur [VP](place:street,gas_source:street)
- intent: C09.03.00
  metadata: {departure: "4140", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - fuite de [gaz](gas)
    - odeur de [gaz](gas)
    - Ça sent le [gaz](gas).
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - ascenseur bloqué
    - [personne coincée](stuck) dans l'ascenseur
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on [est prisonniers](stuck) de l'ascenseur, [tout le monde va bien](injured:no)
    - la cabine est arrêtée entre deux étages, je [peux pas sortir](stuck)
    - la porte de l'ascenseur s'ouvre plus, on attend tranquillement
- intent: C10.01.03
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - disparition d'enfant
    - Un malade d'Alzheimer a disparu
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - personne ne répondant pas aux appels
    - Ma voisine n'ouvre plus.
- intent: C10.01.05
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - personne disparue
    - disparition inquiétante
    - Il a disparu.
- intent: C10.01.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - fugue
    - Ma fille a fugué.
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je voudrais apprendre le massage cardiaque, vous faites des stages
    - où est-ce qu'on déclare un défibrillateur
    - j'accouche dans trois mois, faudra faire quel numéro
    - où je rapporte des boîtes de cachets périmés
    - on peut se baigner au lac cet été
    - faut une autorisation pour monter un échafaudage
    - c'est pour un exposé sur les gestes qui sauvent
    - où acheter un garrot pour ma trousse
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - voiture en panne
    - Je suis en panne.
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - mon moteur a toussé puis il s'est arrêté, il repart plus
    - la batterie de l'auto est morte [sur le parking](place:street)
    - j'ai noyé le moteur, il me faut un dépanneur
    - un pneu a éclaté, je suis garé, tout va bien
- intent: C11.05.03
  metadata: {departure: "5560", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - ouverture de porte
    - porte claquée
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon téléphone est mort il donne plus signe de vie
    - l'ordinateur a planté
    - je suis noyé sous les papiers
    - on a été écrasés cinq à zéro
    - on a fait sauter des crêpes
    - il a pris une veste aux élections
    - mon forfait est à sec je suis à l'agonie
    - je suis vidé après cette journée
    - la chasse d'eau est réparée elle coule plus
    - il est monté sur ses grands chevaux
    - les enfants sont sortis de l'eau ils goûtent
    - elle a accouché y a un mois on fête ça
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le centre-ville est à bout de souffle.
    - Hémorragie de licenciés au club de tennis.
    - Les commerçants étranglés par les charges.
    - Un coup de poignard dans le dos pour la majorité.
    - La commune accouche enfin de son budget.
    - Le trafic des lecteurs en chute libre.
    - Overdose de chocolat à Pâques.
    - Le chanteur a mis le feu à la salle.
    - Les prix ont flambé cet hiver.
    - Un paysage à couper le souffle.
    - Le cœur du village bat de nouveau.
    - L'attaquant a crucifié le gardien.
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai planté des tomates tout l'après-midi
    - mon rendez-vous m'a planté
    - elle m'a brisé le cœur
    - on était pliés, morts de rire
    - le bébé dort à poings fermés, il respire tranquillement
    - il est tombé de haut en voyant la facture
    - je suis coincé au boulot jusqu'à huit heures
    - j'ai avalé toute la boîte de biscuits
    - le linge pend à la corde
    - j'aime le steak bien saignant
    - ma fille a sauté une classe
    - il a plongé, il est remonté tout fier
    - les cheveux du petit poussent vite
    - on étouffe dans ce bureau, j'ouvre la fenêtre
    - je me saigne pour payer ses études
    - j'ai écrasé une araignée
    - il a la tête sous l'eau avec ses dossiers
    - l'entreprise a coulé l'an passé
    - ça m'a scié, j'en suis resté sans voix
    - il ronfle comme tous les soirs, il vient de me dire de le laisser dormir
    - je chuchote parce que le bébé fait la sieste
    - on a fait sauter le bouchon pour son anniversaire
    - la foule a foncé sur les soldes
    - le boucher aiguise ses couteaux
    - je suis pendue au téléphone depuis ce matin
    - mon fils est né l'an dernier, tout s'est bien passé
    - ce dessert c'est une tuerie
    - les bras m'en tombent
    - le couvreur est redescendu du toit, il a fini
    - elle sort de son massage, toute détendue
    - je sors de la piscine, j'ai fait vingt longueurs
    - il fait la planche, tranquille
    - on a vidé la bouteille entre amis
    - la tache rouge c'était de la peinture
    - je suis bloquée dans les bouchons
    - le gâteau est retombé
    - elle est tombée amoureuse
    - j'ai le cœur gros depuis son départ
    - il a pas inventé la poudre
    - ma tondeuse a rendu l'âme
    - le wifi ne répond plus
    - j'ai un couteau sous la gorge avec ce crédit
    - il fait la tête, la bouche en coin
    - je lui ai cloué le bec
    - je suis enseveli sous le repassage
    - ma fille pousse sa poussette
    - la chatte a fait ses petits, tout va bien
    - on prend l'air sur le balcon
    - j'ai gobé toute son histoire
    - le suspense était haletant
    - il s'est plié en quatre pour nous
    - on a massacré la chanson
    - le feu est passé au vert
    - je brûle d'impatience
    - ça m'a coupé les jambes cette nouvelle
    - le robinet marche de nouveau
    - je me suis écroulé sur le canapé devant la télé
    - les enfants jouent à faire le mort et rigolent
    - on a attaqué le fromage
    - le camion livre le marché comme d'habitude
