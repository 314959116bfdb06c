# The decision table: the first rule whose `when` holds gives the departure, the services to refer to, or both.
# docs/doctrine.md explains `when`. A group code covers the codes under it.

to_confirm: Aucune source ne relie les codes C aux codes de départ ; toute cette table est notre lecture.

rules:
  # An attack
  attack:
    label: Attentat suspecté
    when: {attack: suspected}
    departure: GRE
    refer_to: [police, SAMU]

  # Crashes other than on the road
  rail_dangerous_goods:
    label: Accident ferroviaire avec matières dangereuses
    when: {nature: C01.02.00, dangerous_goods: yes}
    departure: 1510
    refer_to: [police, SAMU]
  rail:
    label: Accident ferroviaire, ou personne sur les voies
    when: {nature: [C01.02.00, C02.13.07]}
    departure: 1520
    refer_to: [police, SAMU]
  boat_many_victims:
    label: Accident de bateau, dix victimes ou plus
    when: {nature: [C01.03.00, C11.05.01], many_victims: yes}
    departure: 2640
    refer_to: [police, SAMU]
  boat_inland:
    label: Accident de bateau sur un fleuve ou un canal
    when: {nature: C01.03.00, inland_water: yes}
    departure: 1540
  boat:
    label: Accident de bateau
    when: {nature: [C01.03.00, C11.05.01]}
    departure: 2630
  drone_victim:
    label: Personne blessée par un drone
    when: {nature: C01.04.04, injured: yes, vital: no}
    departure: 2410
  drone_hanging:
    label: Drone menaçant de tomber
    when: {nature: C01.04.04, injured: {not: yes}, work_needed: secure}
    departure: 5510
  drone:
    label: Drone tombé, sans victime
    when: {nature: C01.04.04, injured: {not: yes}, fire: {not: yes}, reflex: no}
    refer_to: [police]
  airliner:
    label: Accident d'avion gros porteur
    when: {nature: C01.04.00, any: [{large_aircraft: yes}, {many_victims: yes}]}
    departure: 777
    refer_to: [police, SAMU]
  aircraft:
    label: Accident d'aéronef
    when: {nature: C01.04.00}
    departure: 1530
    refer_to: [police, SAMU]

  # Road crashes: every C01 code left
  crash_unhurt:
    label: Accident sans victime ni danger
    when:
      nature: C01.00.00
      injured: no
      reflex: no
      fire: {not: yes}
      dangerous_goods: {not: yes}
      in_water: {not: yes}
      steep_ground: {not: yes}
    refer_to: [police]
  motorway_many_victims:
    label: Accident sur autoroute, dix victimes ou plus
    when: {nature: C01.00.00, place: motorway, many_victims: yes}
    departure: A160
    refer_to: [police, SAMU]
  motorway_dangerous_goods:
    label: Accident sur autoroute avec matières dangereuses
    when: {nature: C01.00.00, place: motorway, dangerous_goods: yes}
    departure: A140
    refer_to: [police, SAMU]
  motorway_crash_fire:
    label: Accident sur autoroute avec feu
    when: {nature: C01.00.00, place: motorway, fire: yes}
    departure: A130
    refer_to: [police, SAMU]
  motorway_serious:
    label: Accident grave sur autoroute
    when: {nature: C01.00.00, place: motorway, any: [{vital: yes}, {severity: serious}]}
    departure: A120
    refer_to: [police, SAMU]
  motorway_crash:
    label: Accident sur autoroute
    when: {nature: C01.00.00, place: motorway}
    departure: A110
    refer_to: [police, SAMU]
  bus_many_victims:
    label: Accident de bus, dix victimes ou plus
    when: {nature: C01.01.03, many_victims: yes}
    departure: 1570
    refer_to: [police, SAMU]
  crash_many_victims:
    label: Accident, dix victimes ou plus
    when: {nature: C01.00.00, many_victims: yes}
    departure: 1280
    refer_to: [police, SAMU]
  crash_dangerous_goods:
    label: Accident avec matières dangereuses
    when: {nature: C01.00.00, dangerous_goods: yes}
    departure: 1510
    refer_to: [police, SAMU]
  crash_fire:
    label: Accident avec feu
    when: {nature: C01.00.00, fire: yes}
    departure: 1260
    refer_to: [police, SAMU]
  crash_in_water:
    label: Véhicule dans l'eau
    when: {nature: C01.00.00, in_water: yes}
    departure: 1250
    refer_to: [police, SAMU]
  crash_steep_ground:
    label: Véhicule dans un ravin ou en équilibre
    when: {nature: C01.00.00, steep_ground: yes}
    departure: 1240
    refer_to: [police, SAMU]
  bus_trapped:
    label: Accident de bus avec personne coincée
    when: {nature: C01.01.03, trapped: yes}
    departure: 1560
    refer_to: [police, SAMU]
  bus:
    label: Accident de bus
    when: {nature: C01.01.03}
    departure: 1550
    refer_to: [police, SAMU]
  truck_trapped:
    label: Accident de poids lourd avec personne coincée
    when: {nature: C01.01.02, trapped: yes}
    departure: 1320
    refer_to: [police, SAMU]
  truck:
    label: Accident de poids lourd
    when: {nature: C01.01.02}
    departure: 1310
    refer_to: [police, SAMU]
  rider_or_walker_vital:
    label: Deux-roues ou piéton avec un signe vital
    when: {nature: [C01.01.04, C01.01.05], vital: yes}
    departure: 1270
    refer_to: [police, SAMU]
  two_wheeler_collision:
    label: Deux-roues contre un véhicule
    when: {nature: C01.01.04, other_vehicle: yes}
    departure: 1132
    refer_to: [police, SAMU]
  two_wheeler:
    label: Deux-roues seul
    when: {nature: C01.01.04}
    departure: 1131
    refer_to: [police, SAMU]
  pedestrian:
    label: Piéton renversé
    when: {nature: C01.01.05}
    departure: 1140
    refer_to: [police, SAMU]
  car_and_machinery:
    label: Véhicule contre un engin
    when: {nature: C01.00.00, machinery: yes, other_vehicle: yes}
    departure: 1230
    refer_to: [police, SAMU]
  machinery_trapped:
    label: Personne coincée par un engin
    when: {nature: C01.05.00, trapped: yes}
    departure: 1270
    refer_to: [police, SAMU]
  cars_trapped:
    label: Plusieurs véhicules, personne coincée
    when: {nature: C01.00.00, trapped: yes, other_vehicle: yes}
    departure: 1220
    refer_to: [police, SAMU]
  car_trapped:
    label: Véhicule seul, personne coincée
    when: {nature: C01.00.00, trapped: yes}
    departure: 1210
    refer_to: [police, SAMU]
  crash_serious:
    label: Accident avec blessé grave
    when: {nature: C01.00.00, any: [{vital: yes}, {severity: serious}]}
    departure: 1270
    refer_to: [police, SAMU]
  crash_light_obstructed:
    label: Blessé léger, chaussée à protéger
    when: {nature: C01.00.00, severity: light, road_obstructed: yes}
    departure: 1120
    refer_to: [police, SAMU]
  crash_light:
    label: Blessé léger
    when: {nature: C01.00.00, severity: light}
    departure: 1110
    refer_to: [police, SAMU]
  crash_town:
    label: Accident sans précision, en agglomération
    when: {nature: C01.00.00, area: town}
    departure: 1410
    refer_to: [police, SAMU]
  crash:
    label: Accident sans précision, hors agglomération ou lieu inconnu
    when: {nature: C01.00.00}
    departure: 1420
    refer_to: [police, SAMU]

  # Explosions
  explosion_dangerous_goods:
    label: Explosion d'un transport de matières dangereuses
    when: {nature: C05.00.01, dangerous_goods: yes}
    departure: 4250
  explosion_industrial:
    label: Explosion dans un bâtiment industriel ou un silo
    when: {nature: [C05.00.02, C05.00.03], any: [{building: [industrial, silo, fuel_station]}, {nature: C05.00.03}]}
    departure: 4240
  explosion_house:
    label: Explosion dans une maison
    when: {nature: C05.00.02, building: house}
    departure: 4210
  explosion_public:
    label: Explosion dans un ERP
    when: {nature: C05.00.02, building: [public, hotel, care]}
    departure: 4230
  explosion_block:
    label: Explosion dans un immeuble, ou un bâtiment non précisé
    when: {nature: C05.00.02, building: [flat, block, unknown]}
    departure: 4220
  explosion:
    label: Autre explosion
    when: {nature: C05.00.00}
    departure: 4260

  # Vehicle fires
  train_fire_dangerous_goods:
    label: Feu de wagon de matières dangereuses
    when: {nature: [C04.01.05, C04.01.06], dangerous_goods: yes}
    departure: 3920
  train_fire:
    label: Feu de train
    when: {nature: [C04.01.05, C04.01.06]}
    departure: 3910
  boat_fire:
    label: Feu de bateau
    when: {nature: [C04.01.07, C04.01.08]}
    departure: 3950
  airliner_fire:
    label: Feu d'avion gros porteur
    when: {nature: [C04.01.09, C04.01.10, C04.01.11], large_aircraft: yes}
    departure: 3940
  aircraft_fire:
    label: Feu d'aéronef
    when: {nature: [C04.01.09, C04.01.10, C04.01.11]}
    departure: 3930
  motorway_fire_dangerous_goods:
    label: Feu de matières dangereuses sur autoroute
    when: {nature: C04.01.00, place: motorway, dangerous_goods: yes}
    departure: A230
  motorway_truck_fire:
    label: Feu de poids lourd ou de car sur autoroute
    when: {nature: [C04.01.02, C04.01.03], place: motorway}
    departure: A220
  motorway_car_fire:
    label: Feu de véhicule sur autoroute
    when: {nature: C04.01.00, place: motorway}
    departure: A210
  truck_fire_dangerous_goods:
    label: Feu de poids lourd de matières dangereuses
    when: {nature: C04.01.02, dangerous_goods: yes}
    departure: 3140
  truck_fire:
    label: Feu de poids lourd ou de car
    when: {nature: [C04.01.02, C04.01.03]}
    departure: 3130
  car_fire_in_garage:
    label: Feu de véhicule dans un garage ou un sous-sol
    when: {nature: C04.01.00, seat: cellar}
    departure: 3330
  car_fire_spreading:
    label: Feu de véhicule qui peut se propager
    when: {nature: C04.01.00, spreading: yes}
    departure: 3120
  car_fire:
    label: Feu de véhicule isolé
    when: {nature: C04.01.00}
    departure: 3110

  # Alarms, and fires that nobody has seen
  fire_alarm:
    label: Alarme incendie, sans feu visible
    when: {nature: C04.09.00, fire: {not: yes}}
    departure: 4350
  controlled_burn:
    label: Écobuage à vérifier
    when: {nature: [C04.00.00, C11.06.00], doubt: controlled_burn, vital: no}
    departure: 4330
  suspect_smoke:
    label: Fumée d'origine inconnue
    when: {nature: [C04.00.00, C09.07.00, C09.08.00], doubt: smoke, vital: no}
    departure: 4320
  suspect_smell:
    label: Odeur d'origine inconnue
    when: {nature: [C04.00.00, C09.08.00], doubt: smell, vital: no}
    departure: 4310
  fire_to_check:
    label: Feu éteint ou incertain
    when: {nature: C04.00.00, doubt: other, vital: no}
    departure: 4340

  # Fires in the open
  motorway_vegetation:
    label: Feu de végétation sur autoroute
    when: {nature: C04.05.00, place: motorway}
    departure: A240
  forest_fire:
    label: Feu de forêt
    when: {nature: C04.05.00, vegetation: forest}
    departure: 3510
  hedge_fire:
    label: Petit feu de végétation
    when: {nature: C04.05.00, vegetation: small}
    departure: 3540
  brush_fire:
    label: Feu de broussailles
    when: {nature: C04.05.00}
    departure: 3520
  dump_fire:
    label: Feu de décharge
    when: {nature: C04.00.00, seat: dump}
    departure: 3530
  bin_fire_spreading:
    label: Feu de poubelle qui peut se propager
    when: {nature: C04.06.00, spreading: yes}
    departure: 3650
  bin_fire:
    label: Feu de poubelle isolée
    when: {nature: C04.06.00}
    departure: 3610
  burning_gas:
    label: Fuite de gaz enflammée
    when: {any: [{nature: C04.07.03}, {nature: C09.03.00, fire: yes}]}
    departure: 4180
  special_fire:
    label: Feu de métaux ou de produits chimiques
    when: {nature: C04.00.00, any: [{nature: C04.07.04}, {seat: special}]}
    departure: 3740
  street_furniture_fire:
    label: Feu de mobilier urbain
    when: {nature: C04.00.00, seat: street_furniture}
    departure: 3620
  open_air_fire:
    label: Feu de matériaux à l'air libre
    when: {nature: C04.07.00}
    departure: 3640

  # Farm and industrial fires
  silo_fire:
    label: Feu de silo
    when: {nature: C04.00.00, building: silo}
    departure: 3230
  farm_building_fire:
    label: Feu de bâtiment agricole
    when: {nature: C04.00.00, building: farm}
    departure: 3210
  crop_fire:
    label: Feu de récolte
    when: {nature: C04.03.00, vegetation: brush}
    departure: 3520
  farm_fire:
    label: Autre feu agricole
    when: {nature: C04.03.00}
    departure: 3220
  fuel_station_fire:
    label: Feu de station-service
    when: {nature: C04.00.00, building: fuel_station}
    departure: 3720
  transformer_fire:
    label: Feu de transformateur
    when: {nature: C04.00.00, seat: transformer}
    departure: 3630
  machine_fire:
    label: Feu de machine
    when: {nature: C04.00.00, seat: machine}
    departure: 3730
  factory_fire:
    label: Feu d'usine ou d'entrepôt
    when: {nature: C04.00.00, any: [{nature: [C04.02.03, C04.02.04, C04.04.00]}, {building: industrial}]}
    departure: 3710

  # Building fires
  care_home_fire:
    label: Feu d'hôpital, de maison de retraite ou d'internat
    when: {nature: C04.00.00, building: care}
    departure: 3440
  hotel_fire:
    label: Feu d'ERP où l'on dort
    when: {nature: C04.00.00, building: hotel}
    departure: 3430
  chimney_fire:
    label: Feu limité à la cheminée
    when: {nature: C04.00.00, seat: chimney, spreading: {not: yes}, vital: no}
    departure: 3310
  electrical_fire:
    label: Incident électrique limité
    when: {nature: C04.00.00, seat: electrical, spreading: {not: yes}, vital: no}
    departure: 3360
  public_building_fire:
    label: Feu d'ERP ou de bureaux
    when: {nature: C04.00.00, any: [{nature: C04.02.02}, {building: public}]}
    departure: 3410
  cellar_fire:
    label: Feu de cave, de sous-sol ou de garage
    when: {nature: C04.00.00, seat: cellar}
    departure: 3330
  outbuilding_fire:
    label: Feu de local isolé
    when: {nature: C04.00.00, building: outbuilding}
    departure: 3350
  flat_fire:
    label: Feu d'appartement
    when: {nature: C04.00.00, building: flat}
    departure: 3340
  block_fire:
    label: Feu d'immeuble
    when: {nature: C04.00.00, building: block}
    departure: 3380
  house_fire:
    label: Feu de maison
    when: {nature: C04.00.00, any: [{building: house}, {seat: chimney}]}
    departure: 3320
  machinery_fire:
    label: Feu d'engin
    when: {nature: C04.08.00, machinery: yes}
    departure: 3130
  other_fire:
    label: Autre feu à l'extérieur
    when: {nature: C04.08.00, vital: no}
    departure: 3640
  dwelling_fire_upstairs:
    label: Feu d'habitation en étage
    when: {nature: C04.00.00, floor: {min: 2}}
    departure: 3340
  fire:
    label: Feu de bâtiment, sans précision
    when: {nature: C04.00.00}
    departure: 3320

  # Gas, products and collapses
  gas_suicide:
    label: Tentative de suicide au gaz
    when: {nature: C02.13.00, gas: yes}
    departure: 2122
    refer_to: [police, SAMU]
  carbon_monoxide_several:
    label: Plusieurs personnes exposées au CO
    when: {carbon_monoxide: yes, several_victims: yes}
    departure: 4520
    refer_to: [SAMU]
  carbon_monoxide:
    label: Exposition au CO possible
    when: {carbon_monoxide: yes}
    departure: 4510
    refer_to: [SAMU]
  gas_industrial:
    label: Fuite de gaz dans un bâtiment industriel
    when: {nature: C09.03.00, gas_source: industrial}
    departure: 4150
  gas_other:
    label: Fuite d'une bouteille ou d'une cuve en plein air
    when: {nature: C09.03.00, gas_source: other}
    departure: 4170
  gas_street_major:
    label: Fuite de gaz importante sur la voie publique
    when: {nature: C09.03.00, gas_source: street, major_leak: yes}
    departure: 4110
  gas_street:
    label: Fuite de gaz sur la voie publique
    when: {nature: C09.03.00, gas_source: street}
    departure: 4120
  gas_building_major:
    label: Fuite de gaz importante dans un bâtiment
    when: {nature: C09.03.00, major_leak: yes}
    departure: 4130
  gas_building:
    label: Fuite ou odeur de gaz dans un bâtiment
    when: {nature: C09.03.00}
    departure: 4140
  spill_on_road:
    label: Produit sans danger répandu sur la chaussée
    when: {nature: [C09.04.01, C08.08.01], work_needed: clean, dangerous_goods: {not: yes}, injured: {not: yes}}
    departure: 5530
  dangerous_product:
    label: Fuite de produit dangereux
    when: {nature: [C09.04.00, C02.07.04], dangerous_goods: yes}
    departure: 4160
  other_product:
    label: Fuite d'un autre produit
    when: {nature: C09.04.00}
    departure: 4170
  house_collapse:
    label: Effondrement de maison
    when: {nature: C08.06.00, building: [house, outbuilding]}
    departure: 4410
  block_collapse:
    label: Effondrement d'immeuble
    when: {nature: C08.06.00, building: [flat, block]}
    departure: 4420
  public_collapse:
    label: Effondrement d'ERP
    when: {nature: C08.06.00, building: [public, hotel, care]}
    departure: 4430
  industrial_collapse:
    label: Effondrement de bâtiment industriel ou agricole
    when: {nature: C08.06.00, building: [industrial, fuel_station, farm, silo]}
    departure: 4440

  # Water and mountain: their means are heavier than those of a vital sign alone
  diving:
    label: Accident de plongée
    when: {nature: C02.09.02}
    departure: 2620
    refer_to: [SAMU]
  caving:
    label: Accident de spéléologie
    when: {nature: C02.09.03}
    departure: 2570
    refer_to: [SAMU]
  canyon:
    label: Accident en canyon
    when: {nature: C02.09.04, terrain: canyon}
    departure: 2562
    refer_to: [SAMU]
  drowning:
    label: Noyade
    when: {any: [{nature: C02.10.00}, {drowning: yes}]}
    departure: 2610
    refer_to: [SAMU]
  paragliding:
    label: Accident de parapente, de parachute ou d'ULM
    when: {nature: C02.09.05}
    departure: 2550
    refer_to: [SAMU]
  ski_base:
    label: Accident de ski en pied de piste
    when: {nature: [C02.09.04, C02.09.07], terrain: ski_base, vital: no}
    departure: 2520
    refer_to: [SAMU]
  ski_slope:
    label: Accident de ski
    when: {nature: [C02.09.04, C02.09.07], terrain: ski_slope, vital: no}
    departure: 2530
    refer_to: [SAMU]
  hiking:
    label: Accident de randonnée
    when: {nature: [C02.09.04, C02.09.07], terrain: trail, vital: no}
    departure: 2540
    refer_to: [SAMU]
  empty_avalanche:
    label: Avalanche sans victime
    when: {nature: C08.02.00, injured: no}
    departure: 5570
  mountain:
    label: Accident en montagne ou avalanche
    when: {nature: [C02.09.04, C08.02.00]}
    departure: 2561
    refer_to: [SAMU]

  # A life in danger, wherever the person is
  motorway_vital:
    label: Urgence vitale sur autoroute
    when: {place: motorway, vital: yes}
    departure: A300
    refer_to: [police, SAMU]
  cardiac_arrest:
    label: Arrêt cardiaque
    when: {cardiac_arrest: yes}
    departure: 2110
    refer_to: [SAMU]
  about_to_jump:
    label: Personne qui menace de sauter
    when: {about_to_jump: yes}
    departure: 2121
    refer_to: [police, SAMU]
  weapon_or_hanging:
    label: Plaie par arme ou pendaison
    when: {any: [{weapon_wound: yes}, {hanging: yes}]}
    departure: 2114
    refer_to: [police, SAMU]
  high_fall:
    label: Chute de grande hauteur ou atteinte du rachis
    when: {any: [{high_fall: yes}, {spine_injury: yes}]}
    departure: 2116
    refer_to: [SAMU]
  crushed:
    label: Écrasement ou ensevelissement
    when: {any: [{crushed: yes}, {buried: yes}]}
    departure: 2117
    refer_to: [SAMU]
  severe_burn:
    label: Brûlure grave ou électrisation
    when: {any: [{severe_burn: yes}, {electrocution: yes}]}
    departure: 2118
    refer_to: [SAMU]
  overdose:
    label: Intoxication médicamenteuse ou surdose
    when: {overdose: yes}
    departure: 2123
    refer_to: [SAMU]
  unconscious:
    label: Personne inconsciente
    when: {conscious: no}
    departure: 2111
    refer_to: [SAMU]
  birth:
    label: Accouchement imminent
    when: {imminent_birth: yes}
    departure: 2124
    refer_to: [SAMU]
  bleeding:
    label: Hémorragie ou membre sectionné
    when: {any: [{severe_bleeding: yes}, {severed_limb: yes}]}
    departure: 2113
    refer_to: [SAMU]
  chest_pain_or_stroke:
    label: Douleur thoracique ou signes d'AVC
    when: {any: [{chest_pain: yes}, {stroke: yes}]}
    departure: 2119
    refer_to: [SAMU]
  breathing:
    label: Détresse respiratoire ou étouffement
    when: {any: [{breathing_distress: yes}, {choking: yes}]}
    departure: 2112
    refer_to: [SAMU]
  other_vital:
    label: Autre détresse vitale
    when: {any: [{vital: yes}, {nature: C02.13.00}]}
    departure: 2126
    refer_to: [SAMU]
  drowsy:
    label: Conscience altérée
    when: {drowsy: yes, place: [home, unknown]}
    departure: 2111
    refer_to: [SAMU]
  burn:
    label: Brûlure
    when: {nature: C02.00.00, burn: yes, small_burn: {not: yes}, place: [home, unknown]}
    departure: 2118
    refer_to: [SAMU]

  # Persons with no vital sign
  no_answer_high:
    label: Personne sans réponse, à plus de 8 m
    when: {nature: C10.01.04, above_8m: yes}
    departure: 2380
  no_answer:
    label: Personne sans réponse
    when: {nature: C10.01.04}
    departure: 2370
  missing:
    label: Personne disparue ou égarée
    when: {nature: [C10.01.02, C10.01.03, C10.01.05, C10.01.07, C10.01.08]}
    departure: 2740
    refer_to: [police]
  empty_lift:
    label: Ascenseur en panne et vide
    when: {nature: C09.06.00, stuck: no, reflex: no}
    refer_to: [ascensoriste]
  lift:
    label: Personne bloquée dans un ascenseur
    when: {nature: C09.06.00}
    departure: 2710
  door_person:
    label: Porte fermée sur une personne
    when: {nature: C11.05.03, stuck: yes}
    departure: 2390
  door_no_danger:
    label: Porte fermée, sans danger
    when: {nature: C11.05.03, work_needed: none, reflex: no}
    refer_to: [serrurier]
  door:
    label: Porte fermée sur un danger
    when: {nature: C11.05.03}
    departure: 5560
  stuck:
    label: Personne à dégager
    when: {nature: [C02.08.02, C02.08.03, C02.09.06, C02.16.02], stuck: yes}
    departure: 2720
  ambulance:
    label: Transport demandé faute d'ambulance
    when: {nature: C02.00.00, transport: ambulance}
    departure: 2320
    refer_to: [SAMU]
  smur_transport:
    label: Transport médicalisé demandé par le SAMU
    when: {nature: [C02.00.00, C11.00.00], transport: smur}
    departure: 9210
    refer_to: [SAMU]
  helicopter_transport:
    label: Relais vers un hélicoptère
    when: {nature: [C02.00.00, C11.00.00], transport: helicopter}
    departure: 2730
    refer_to: [SAMU]
  stretcher:
    label: Aide au brancardage
    when: {nature: C02.00.00, transport: stretcher}
    departure: 2340
    refer_to: [SAMU]
  motorway_person:
    label: Personne à secourir sur autoroute
    when: {place: motorway, any: [{injured: yes}, {nature: [C02.05.00, C02.07.00, C02.08.00, C02.11.00]}]}
    departure: A300
    refer_to: [police, SAMU]
  sport:
    label: Accident de sport ou de loisirs
    when: {nature: C02.09.00}
    departure: 2510
    refer_to: [SAMU]
  illness_at_work:
    label: Malaise au travail
    when: {nature: [C02.05.00, C02.06.00, C02.07.01], place: work}
    departure: 2440
    refer_to: [SAMU]
  work_accident:
    label: Accident du travail
    when: {any: [{nature: C02.08.01}, {nature: [C02.07.00, C02.08.00, C02.11.00], place: work}]}
    departure: 2430
    refer_to: [SAMU]
  behaviour_in_public:
    label: Trouble du comportement dans un lieu public
    when: {nature: C02.05.03, place: [street, public_building]}
    departure: 2460
    refer_to: [police, SAMU]
  illness_in_public:
    label: Malaise dans un lieu public
    when: {nature: [C02.05.00, C02.06.00, C02.07.01], place: [street, public_building]}
    departure: 2420
    refer_to: [SAMU]
  drunk_on_ground:
    label: Personne ivre, à terre ou somnolente
    when: {nature: C07.05.00, any: [{on_ground: yes}, {drowsy: yes}]}
    departure: 2420
    refer_to: [police]
  cold_in_public:
    label: Personne exposée au froid dans un lieu public
    when: {nature: C02.07.02, place: [street, public_building]}
    departure: 2470
    refer_to: [SAMU]
  fight:
    label: Blessé dans une rixe ou une agression, hors du domicile
    when: {nature: [C02.15.01, C02.15.02], injured: {not: no}, place: {not: home}}
    departure: 2450
    refer_to: [police, SAMU]
  injury_in_public:
    label: Blessé dans un lieu public
    when:
      place: [street, public_building, work]
      any: [{nature: [C02.07.00, C02.08.00, C02.11.00]}, {nature: [C02.00.00, C03.01.00, C03.02.00, C06.00.00, C07.00.00], injured: yes}]
    departure: 2410
    refer_to: [SAMU]
  on_ground:
    label: Personne restée à terre
    when: {nature: [C02.11.00, C02.05.01, C02.08.02], on_ground: yes}
    departure: 2330
    refer_to: [SAMU]
  homicide:
    label: Homicide dont le décès n'est pas certain
    when: {nature: C02.03.00, certain_death: {not: yes}}
    departure: 2110
    refer_to: [police, SAMU]

  # Animals
  hornets_public:
    label: Nid dangereux pour le public
    when: {nature: C03.10.00, public_danger: yes}
    departure: 5110
  hornets:
    label: Nid chez un particulier
    when: {nature: C03.10.00}
    departure: 5120
  animal_rescue:
    label: Animal en difficulté
    when: {nature: C03.11.00}
    departure: 5140
  animal_capture:
    label: Animal errant ou dangereux
    when: {nature: [C03.08.00, C03.12.00]}
    departure: 5130

  # Weather, water, electricity and other operations
  bomb:
    label: Alerte à la bombe, colis suspect ou engin explosif
    when: {nature: [C07.01.00, C07.11.00, C10.04.02]}
    departure: 5520
    refer_to: [police]
  water_pollution:
    label: Pollution de l'eau
    when: {nature: C08.08.02}
    departure: 5410
  land_pollution:
    label: Pollution du sol
    when: {nature: C08.08.00}
    departure: 5420
  pump:
    label: Eau à épuiser
    when: {nature: [C08.01.00, C09.02.00], work_needed: pump}
    departure: 5220
  dry:
    label: Local à assécher
    when: {nature: [C08.01.00, C09.02.00], work_needed: dry}
    departure: 5210
  tarpaulin:
    label: Toiture à bâcher
    when: {nature: [C08.00.00, C09.02.00], work_needed: tarpaulin}
    departure: 5230
  secure:
    label: Objet menaçant de tomber
    when: {nature: [C08.00.00, C09.00.00, C07.07.01, C11.06.00], work_needed: secure}
    departure: 5510
  landslide:
    label: Éboulement
    when: {nature: C08.06.00}
    departure: 5320
  subsidence:
    label: Affaissement de terrain
    when: {nature: C08.07.00}
    departure: 5310
  clear:
    label: Voie à dégager
    when: {nature: [C08.00.00, C03.09.00, C11.06.00], work_needed: clear}
    departure: 5240
  clean:
    label: Chaussée à nettoyer
    when: {nature: [C07.07.01, C11.06.00], work_needed: clean}
    departure: 5530
  mark:
    label: Danger à baliser
    when: {nature: [C07.07.01, C08.09.00, C09.02.00, C11.05.02], work_needed: mark}
    departure: 5540
  retrieve:
    label: Objet ou véhicule à sortir de l'eau
    when: {nature: [C03.09.00, C10.03.00, C10.07.00], work_needed: retrieve}
    departure: 5550
  obstacle:
    label: Obstacle sur la voie
    when: {nature: C07.07.01}
    departure: 5240
  flood:
    label: Inondation
    when: {nature: C08.01.00}
    departure: 5330
  water_leak:
    label: Fuite d'eau
    when: {nature: C09.02.00}
    departure: 5210
  storm:
    label: Tempête
    when: {nature: C08.05.00}
    departure: 5340
  electrical:
    label: Court-circuit ou impact de foudre
    when: {nature: [C09.01.01, C08.04.00]}
    departure: 3360
  cable_or_drop_zone:
    label: Câble tombé, ou zone de poser à protéger
    when: {nature: [C09.01.03, C09.01.04, C11.02.01]}
    departure: 5540
  power_cut:
    label: Panne de courant
    when: {nature: C09.01.00, reflex: no}
    refer_to: [réseau électrique]
  technical:
    label: Chaudière ou incident technique à vérifier
    when: {nature: [C09.07.00, C09.08.00]}
    departure: 4340
  survey:
    label: Aléa à reconnaître
    when: {nature: [C08.00.00, C09.00.00]}
    departure: 5570

  # A reflex situation always gets an engine
  reflex:
    label: Départ réflexe sans code propre
    when: {reflex: yes}
    departure: 2470
    refer_to: [SAMU]

  # No engine: the call is passed on
  medical_advice:
    label: Malade ou blessé sans signe vital, hors lieu public
    when: {any: [{nature: [C02.05.00, C02.07.00, C02.08.00, C02.11.00]}, {nature: unknown, injured: yes}]}
    refer_to: [SAMU]
  police_and_doctor:
    label: Affaire de police avec un blessé sans signe vital, ou décès
    when: {any: [{injured: yes}, {nature: [C10.02.00, C02.03.00, C02.14.01]}]}
    refer_to: [police, SAMU]
  information:
    label: Demande de renseignement ou de conseil
    when: {nature: C11.03.00}
    refer_to: [service concerné]
  police:
    label: Affaire de police sans blessé
    when: {nature: [C02.00.00, C03.00.00, C06.00.00, C07.00.00, C10.00.00, C11.00.00]}
    refer_to: [police]
