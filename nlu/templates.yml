# Calls composed at random, for what has a fixed shape: forms, lists of past illnesses, echoed questions.
# "{name}" is any entry of that list, " | " starts a new line, and the lines are those of calls/README.md.

count: 4500
calls:
  # Forms
  - "C: {who}{sep}{motive_illness}{sep}{field}{sep}{field2} | = C02.05.01"
  - "C: {who}{sep}{field_life}{sep}{field} | = C02.05.01"
  - "C: {who}{sep}{field_life} | = C02.05.01"
  - "C: {motive_illness}{sep}{field_life}{sep}{age_field} | = C02.05.01"
  - "C: {motive_fall}{sep}{field}{sep}{field2} | = C02.11.02"
  - "C: {motive_fall}{sep}{field_life} | = C02.11.02"
  - "C: {field_life_grave}{sep}{age_field} | = C02.05.01"
  - "C: [{lone_field}{is}{no}](breathing:no) | = C02.05.01"
  - "C: {motive_crash}{sep}{field_crash}{sep}{field_crash2} | = C01.01.01"
  - "C: {motive_crash}{sep}{field_crash2}{sep}{field_crash} | = C01.01.01"
  - "C: {fire}{sep}{field_fire} | = {fire_code}"
  - "C: {motive_fight}{sep}{field_fight} | = C02.15.01"
  # History, relapse, and what is ruled out
  - "C: {mild}{sep}{history} | = C02.05.01"
  - "C: {history}{sep}{mild} | = C02.05.01"
  - "C: {motive_fall}{sep}{history} | = C02.11.02"
  - "C: {history}"
  - "C: {who} {no_history}{soft}{sign} | = C02.05.01"
  - "C: {history}{sep}{now} {sign} | = C02.05.01"
  - "C: {relapse} {as_before} | = C02.05.01"
  - "C: {ruled_out}{sep}{mild} | = C02.05.01"
  - "C: {mild}{soft}{denied}{soft}{denied} | = C02.05.01"
  - "C: {mild}{soft}{fine}{soft}{denied_mild} | = C02.05.01"
  - "C: {fire}{soft}{no_attack} | = {fire_code}"
  - "C: {gas_ruled_out}{soft}{smell} | = C09.08.00"
  - "C: {just_died} | = C02.05.01"
  - "C: {opening} | = C02.05.01 | O: {ask_history} | C: {past}{soft}{past}"
  - "C: {opening} | = C02.05.01 | O: {ask_history} | C: {maybe_past}{news}"
  # A question, echoed or left waiting
  - "C: {opening} | = C02.05.01 | {exchange}"
  - "C: {opening_fall} | = C02.11.02 | {exchange}"
  # Distances, heights, other people, animals, names
  - "C: {fell} {distance}{soft}{bruise} | = C02.11.02"
  - "C: {fell} {low_height} | = C02.11.02"
  - "C: {fell} {great_height} | = C02.11.01"
  - "C: {company}{soft}{relative} {grave} | = C02.05.01"
  - "C: {pet} {grave_unlabelled} | = C03.11.00"
  - "C: {fire} [{number}{way} {road_name}](address) | = {fire_code}"
  - "C: {occupant} {after_crash}{soft}{complaint} | = C01.01.01"

lists:
  sep: [", ", ". ", "\\n", "\\n", " ; ", " - ", " / ", " "]
  soft: [", ", ", ", " ", ". "]
  is: [" : ", " : ", ": ", " = ", " ? "]
  "yes": [oui, oui, oui, ok, positif, présent]
  "no": [non, non, non, néant, aucun, négatif, "0", absent]
  n: ["19", "27", "34", "48", "52", "66", "73", "78", "85", "91"]
  few: ["1", "2", "3", "4", "6", "12", "18"]
  who: ["[H {n} ans](age)", "[F {n} ans](age)", "[H {n}a](age)", "[femme {n} ans](age)", "homme de [{n} ans](age)", patiente]
  age_field: ["[âge{is}{n}](age)", "[Âge{is}{n} ans](age)", "Sexe{is}F", "Lieu{is}[domicile](place:home)"]
  motive_illness: [malaise, "Motif{is}malaise", vertiges, fièvre, nausées, "malaise [à domicile](place:home)", pas bien]
  motive_fall: [chute, chute mécanique, "chute [de plain-pied](high_fall:no)", "Motif{is}glissade", "tombée [du lit](high_fall:no)"]
  motive_crash: ["AVP [VL](car)", "AVP [3 VL](vehicle_count,car,other_vehicle)", "[VL contre VL](car,other_vehicle)",
    "sortie de route [VL seule](car,other_vehicle:no)", "accident de [voiture](car)"]
  motive_fight: [rixe, bagarre devant un bar, rixe entre jeunes, "Nature{is}bagarre"]
  awake: [conscient, consciente, conscience, csct, répond, réagit]
  breath: [respire, respiration, ventile, ventilation, respi]
  lone_field: [respiration, ventile, ventilation, respi, il respire]
  field_life_grave: ["[{breath}{is}{no}](breathing:no)", "[{awake}{is}{no}](conscious:no)", "[pouls{is}{no}](cardiac_arrest)",
    "[{awake}{is}{no}](conscious:no){sep}[{breath}{is}{yes}](breathing)",
    "[{awake}{is}{no}](conscious:no){sep}[{breath}{is}{no}](breathing:no)",
    "[{breath}{is}{yes}](breathing){sep}[{awake}{is}{no}](conscious:no)"]
  field_life: ["{field_life_grave}", "{field_life_grave}", "{field_life_grave}", "[{awake}{is}{yes}](conscious)",
    "[{awake}{is}{yes}](conscious){sep}[{breath}{is}{yes}](breathing)", "[{breath}{is}{yes}](breathing)",
    "[{awake}{is}{yes}](conscious){sep}[{breath}{is}{no}](breathing:no)", "[inconscient{is}{no}](conscious)"]
  field: ["[hémorragie{is}{no}](severe_bleeding:no)", "[hémorragie{is}{yes}](severe_bleeding)", "[saignement{is}{no}](bleeding:no)",
    "[douleur thoracique{is}{no}](chest_pain:no)", "[douleur thoracique{is}{yes}](chest_pain)", "fièvre{is}{no}", "TC{is}{no}",
    "[détresse respiratoire{is}{no}](breathing_distress:no)", "[détresse respi{is}{yes}](breathing_distress)"]
  field2: ["[signes d'AVC{is}{no}](stroke:no)", "[paralysie faciale{is}{yes}](stroke)", "[convulsions{is}{no}](convulsing:no)",
    "[{awake}{is}{yes}](conscious)", "[ACR{is}{no}](cardiac_arrest:no)", "ttt{is}{no}", "{age_field}", "PCI{is}{no}"]
  caught: [incarcéré, incarcérés, incarcération, piégé, coincé, personne bloquée]
  field_crash: ["[{caught}{is}{no}](trapped:no)", "[{caught}{is}{no}](trapped:no)", "[{caught}{is}{yes}](trapped)",
    "[{caught}{is}1](trapped)"]
  field_crash2: ["[feu{is}{no}](fire:no)", "[feu{is}{yes}](fire)", "[blessés{is}{no}](injured:no)", "[victimes{is}{few}](victims)",
    "[nb de victimes{is}{few}](victims)", "[blessés{is}2](victims) [légers](severity:light)", "[TMD{is}{no}](dangerous_goods:no)"]
  fire: ["[feu](fire) de {burning}", "{burning} [en feu](fire)"]
  burning: ["[VL](car)", "[voiture](car)", "[camionnette](car)", "[fourgon](car)"]
  fire_code: [C04.01.01]
  field_fire: ["[propagation{is}{no}](spreading:no)", "[propagation{is}{yes}](spreading)", "[risque de propagation{is}{no}](spreading:no)",
    "[victime{is}{no}](injured:no)", "[explosion{is}{no}](explosion:no)", "[personne à l'intérieur{is}{no}](trapped:no)"]
  field_fight: ["arme{is}{no}", "[coups de feu{is}{no}](shooting:no)", "[armes à feu{is}{no}](shooting:no)",
    "[plaie par arme{is}{no}](weapon_wound:no)", "[plaie par arme blanche{is}{yes}](weapon_wound)", "[blessé{is}{no}](injured:no)"]

  mild: [toux et fièvre, mal au dos, vomissements, gastro, mal de tête, douleur à la hanche, 39 de fièvre, lombalgie, mal à l'oreille,
    fatigue, diarrhée, elle a mal au ventre, il tousse]
  past: [AVC, AVC, infarctus, IDM, ACR récupéré, hémorragie digestive, diabète, HTA, épilepsie, coma, embolie pulmonaire, asthme,
    OAP, convulsions, TS, arrêt cardiaque, stent]
  history_word: [ATCD, atcd, antécédents, antécédent, ATCD connus]
  history: ["{history_word} {past}", "{history_word}{is}{past}, {past}", "{history_word} de {past} et de {past}",
    "{history_word} :\\n- {past}\\n- {past}\\n- {past}", "{past} ({history_word})", "{past} en {year}", "{past} il y a {few} ans",
    "ancien {past}", "son père a fait un {past}"]
  year: ["1998", "2009", "2016", "2021"]
  no_history: [sans atcd, pas d'antécédent, aucun atcd, sans traitement, pas de fièvre, pas de chute, sans antécédents connus]
  now: [ce jour, là, actuellement, depuis 10 min, ce matin]
  sign: ["[douleur dans la poitrine](chest_pain)", "[DT](chest_pain)", "[inconsciente](conscious:no)", "[en ACR](cardiac_arrest)",
    "[hémorragie massive](severe_bleeding)", "[hémiplégie droite](stroke)", "[détresse respiratoire](breathing_distress)",
    "[convulse](convulsing)", "[suspicion AVC](stroke)", "[ne respire pas](breathing:no)", "[AVC](stroke)"]
  she: [elle, ma mère, mon mari, mon voisin, ma tante, mon grand-père]
  relapse: ["{she} [refait un AVC](stroke)", "{she} [nous refait une attaque](stroke)", "{she} [refait une crise cardiaque](chest_pain)",
    "{she} [recommence un infarctus](chest_pain)", "{she} [a la poitrine qui serre](chest_pain)", "{she} [convulse](convulsing)",
    "{she} [ne se réveille pas](conscious:no)", "{she} [a la bouche de travers](stroke)", "{she} [est dans le coma](conscious:no)"]
  as_before: ["comme en {year}", "comme il y a {few} ans", pareil que l'an passé, comme l'hiver dernier, comme la dernière fois,
    "c'est comme l'année d'avant"]
  out: [écarté, exclu, éliminé, non confirmé, infirmé]
  ruled_out: ["[AVC {out}](stroke:no)", "[infarctus {out}](chest_pain:no)", "[ACR {out}](cardiac_arrest:no)",
    "[hémorragie {out}](severe_bleeding:no)", "[hémorragie stoppée](severe_bleeding:no)"]
  none: [pas de, sans, aucune, absence de, "0"]
  denied: ["[{none} douleur thoracique](chest_pain:no)", "[{none} détresse respiratoire](breathing_distress:no)", "{none} perte de connaissance",
    "[{none} hémorragie](severe_bleeding:no)", "[{none} paralysie](stroke:no)", "[n'est pas inconsciente](conscious)",
    "je ne sais pas si elle respire bien", "rappellera si inconsciente"]
  fine: ["[elle respire](breathing)", "[respire](breathing)", "[consciente](conscious)", "[il répond](conscious)"]
  denied_mild: [pas de fièvre, pas de douleur, plus de nausées, pas de traitement, pas d'allergie]
  no_attack: ["[pas entendu de tirs](shooting:no)", "[il n'y a pas eu de coups de feu](shooting:no)", "[aucune explosion](explosion:no)",
    "[personne n'a entendu de coup de feu](shooting:no)", "[ce n'est pas un attentat](attack_reported:no)"]
  gas_ruled_out: ["[fuite de gaz {out}](gas:no)", "[gaz {out}](gas:no)", "[ce n'est pas du gaz](gas:no)", "[pas de fuite de gaz](gas:no)"]
  smell: ["[odeur de {stink}](doubt:smell)", "[ça sent le {stink}](doubt:smell)", "c'est [une odeur de {stink}](doubt:smell)"]
  stink: [vase, égouts, fioul, pourri, peinture, canalisation]
  just_died: ["{she} [vient de mourir](cardiac_arrest) {of}", "je crois que {she} [est mort {of} {just_now}](cardiac_arrest)",
    "{she} [est décédé {of} {just_now}](cardiac_arrest)", "{she} [est morte {just_now}](cardiac_arrest) {of}"]
  of: [d'un infarctus, d'une attaque, du coeur, d'un malaise cardiaque, d'une crise]
  just_now: [à l'instant, devant moi, là tout de suite, y a deux minutes]

  opening: ["{she} ne va pas bien", "{she} a eu un malaise", "c'est pour {she}", "{she} se sent mal"]
  opening_fall: ["{she} a fait une chute", "{she} a glissé", "{she} vient de tomber"]
  ask_history: [des antécédents, "des problèmes de santé ?", "quel traitement ?", il y a un suivi pour quelque chose, "des maladies connues ?"]
  maybe_past: ["", "", "{past} ", "de la tension, ", "non, ", "oui {past}, attendez "]
  news: ["[il fait un arrêt](cardiac_arrest)", "[elle ne respire plus](breathing:no)", "[elle perd connaissance](conscious:no)",
    "là [il convulse](convulsing)", "[son coeur s'est arrêté](cardiac_arrest)", "[elle est en arrêt cardiaque](cardiac_arrest) là"]
  wait: [heu, attendez, je vais voir, "hein ?", une seconde, "quoi ?", je regarde]
  nope: [non, non, Non., ben non, nan, pas du tout, je crois pas]
  yep: [oui, oui, Oui., ouais, oui oui]
  exchange:
    - "O: est-ce qu'elle respire ? | C~ est-ce qu'elle respire ? | {breathes}"
    - "O: il respire | C~ il respire ? | {breathes}"
    - "O: est-ce qu'il respire | C~ {wait} | C~ {wait} | {breathes}"
    - "O: elle respire ? | C: si elle respire ? [{nope}](breathing:no)"
    - "O: elle respire ? | C: si elle respire ? [{yep}](breathing)"
    - "O: est-ce qu'elle est consciente ? | C~ est-ce qu'elle est consciente ? | {responds}"
    - "O: il est conscient ? | C~ il est conscient ? | {responds}"
    - "O: est-ce qu'il vous répond | C~ est-ce qu'il me répond | {responds}"
    - "O: elle est consciente | C~ {wait} | {responds}"
    - "O: il est conscient ? | C: conscient ? [{nope}](conscious:no)"
    - "O: elle respire ? | C: [{yep}](breathing) | O: d'accord | C: {nope}"
  breathes: ["C: [{nope}](breathing:no)", "C: [{nope}](breathing:no)", "C: [{yep}](breathing)"]
  responds: ["C: [{nope}](conscious:no)", "C: [{nope}](conscious:no)", "C: [{yep}](conscious)"]

  fell: [chute, il a chuté, "{she} a fait une chute", une dame est tombée, il est tombé]
  metres: [m, mètres, mètres]
  distance: ["à {n} {metres} {landmark}", "à environ 100 {metres} {landmark}", "{n} {metres} après le carrefour", "à {few} {metres} {landmark}"]
  landmark: [de la poste, de chez elle, du stade, de l'église, de l'arrêt de bus, du magasin]
  bruise: [mal au genou, douleur au coude, elle a mal à la hanche, une bosse]
  low_height: ["[de {n} cm](height,high_fall:no)", "[d'un mètre](height,high_fall:no)", "[d'un mètre vingt](height,high_fall:no)",
    "[de 1m60](height,high_fall:no)", "[de 2 {metres}](height,high_fall:no)", "[de soixante centimètres](height,high_fall:no)"]
  great_height: ["[de 6 {metres}](height,high_fall)", "[d'environ dix mètres](height,high_fall)", "[de 4m50](height,high_fall)"]
  company: [j'ai le bébé dans les bras, je garde mon petit de 6 mois, je suis seule avec mon nourrisson, j'ai 11 ans, mon bébé pleure,
    on est là avec le bébé, je suis enceinte, j'ai 80 ans]
  relative: [ma mère, mon mari, mon grand-père, ma voisine, mon beau-père, papa]
  grave: ["[ne respire pas](breathing:no)", "[ne se réveille plus](conscious:no)", "[s'est écroulé](collapsed) et [ne respire plus](breathing:no)",
    "[est en arrêt cardiaque](cardiac_arrest)", "[s'est effondré](collapsed)"]
  pet: [mon chat, ma chienne, notre chien, mon cheval, le chiot, mon lapin]
  grave_unlabelled: [ne respire pas, a arrêté de respirer, est inconscient, saigne beaucoup, fait un arrêt cardiaque, convulse, s'étouffe]
  number: ["", "8 ", "41 "]
  way: [rue, chemin, impasse, avenue, allée]
  road_name: [de l'Autoroute, du Péage, des Attentats, de l'Hôtel, du Garage, des Victimes de Guerre, de la Forêt]
  occupant: [conductrice, passager, automobiliste, mon fils, passagère arrière]
  after_crash: [victime d'un AVP, a eu un accident de la circulation, victime d'un accident de la route, impliqué dans une collision]
  complaint: ["[douleur abdominale](injured)", "[elle a mal au dos](injured)", "[il a mal à la tête](injured)", "[nausées, mal au cou](injured)"]
