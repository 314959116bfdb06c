# The words that describe a crash, a fire or a leak.

car:
  "yes": [<car>]
truck:
  "yes": [<truck>]
  ignore: [camion~ (de|des) pompiers]
bus:
  "yes": [bus, autobus, autocar, (un|le|du) car, car (scolaire|de tourisme)]
  ignore: [(arrêt|voie|couloir) (de|du) bus]
two_wheeler:
  "yes":
    - moto~
    - motard~
    - scooter~
    - vélo~
    - cycliste~
    - cyclomoteur
    - cyclo
    - mobylette
    - deux-roues
    - motocycliste
    - trottinette
    - vtt
  ignore:
    - (évit~|éviter|évitant) (un|une|le|la) (moto|scooter|vélo|cycliste)
    - (je suis|j'étais|témoin) (à|en) (vélo|moto|scooter)
train:
  "yes": [(un|le|du|par|contre|c) (train|ter|tgv), locomotive]
  ignore: [(le|du) train (avant|arrière|d'atterrissage)]
machinery:
  "yes": [tracteur~, moissonneuse, tractopelle, pelleteuse, engin~ (agricole~|de chantier)]

vehicle_count:
  adds_up: yes
  number: ["N (<car>|<truck>)"]
  ignore: [dont N (<car>|<truck>), (peugeot|une|la) N <car>]

other_vehicle:
  suggests:
    - (contre|c|avec|par|percuté|heurté|embouti) [un|une] [autre] (<car>|<truck>|bus|tracteur)
    - (collision|choc) (frontal~|entre)
    - <car> [contre|c] <car>
    - (frontal|face-à-face|refus de priorité|carambolage)
  "no":
    - (<car>|moto|scooter|vélo|cycliste|motard|deux-roues) (seul~|tout~ seul~)
    - (seul~ en cause|pas de tiers|sans tiers)

severity:
  serious:
    - (blessé~|état) [très] (grave~|critique)
    - (grièvement|gravement) (blessé~|touché~)
    - éjecté~
    - urgence~ absolue~
    - polytraumatisé~
  light:
    - blessé~ léger~
    - blessée~ légère~
    - légèrement (blessé~|touché~)
    - blessure~ légère~
    - égratignure~
    - contusion~
    - contusionné~
    - urgence~ relative~

road_obstructed:
  "yes":
    - (route|chaussée|voie~|circulation) [est|sont] (bloquée~|encombrée~|coupée~|obstruée~)
    - (en travers|au milieu de la (route|chaussée)|suraccident|sur-accident|débris)

in_water:
  "yes":
    - (tombé~|plongé|fini|est|voiture|véhicule) (à l'eau|dans (l'eau|le canal|la rivière|le fleuve|l'étang|le lac|le port))
    - immergé~
steep_ground:
  "yes": [ravin, précipice, en équilibre, au-dessus du vide]
inland_water:
  "yes": [canal, fleuve, rivière, péniche, écluse, fluvial~]
large_aircraft:
  "yes": [gros porteur, avion de ligne, airbus, boeing, long-courrier]
  "no": [avion de tourisme, petit avion, ulm, planeur, monomoteur, hélicoptère]

dangerous_goods:
  "yes":
    - (matière~|produit~) (dangereux|dangereuse~|chimique~|toxique~|inflammable~|radioactif~|radioactive~)
    - transport de matières dangereuses
    - (plaque~|panneau) orange~
    - (camion|wagon~|semi) citerne~
    - citerne (de|d) (gaz|essence|carburant|fioul|gazole|propane|acide)
    - (camion|livraison|transport|transportant) [de|du|d] (gaz|essence|carburant|fioul|gazole|propane)
    - (chlore|ammoniac|ammoniaque|acide)
  "no": [citerne (de lait|d'eau|vide)]
  ignore: [(transport de|matières dangereuses) (lait|eau)]

fire:
  "yes": [feu, feux, incendie, flamme~, brûle, brûlent, flambe, embrasé~, enflammé~, crame]
  "no":
    - (feu|incendie) [est] éteint
  ignore:
    - (feu|feux) (rouge~|vert~|orange|tricolore~|de détresse|de signalisation|d'artifice|arrière|de croisement|clignotant~)
    - (au|aux|grillé le|grillé un|brûlé le|brûlé un|avant le|après le) (feu|feux)
    - (coup~ de|arme~ à|fait|ouvert le|ouvre le|sur le) feu
    - (alarme|détecteur|détection|bouche|borne|poteau|sirène|centrale) [à|d] incendie
    - (ça|qui) (me|lui) brûle

smoke:
  "yes": [fumée~, fume, enfumé~]
  ignore: [détecteur~ de fumée~]

spreading:
  "yes":
    - (propagation|se propage|s'étend|propagé~)
    - (risque|menace|va) [de|d] (se propager|s'étendre|gagner|atteindre)
    - (gagne|lèche~|lèchent|atteint|menace|menacent|touche) <the> (façade|maison~|toit|toiture|immeuble|bâtiment|habitation~|voiture~|charpente|combles|autres)
    - (contre|collé~ à|collé~ au) [la|le|l|une|un] (façade|maison|immeuble|bâtiment|mur)
  "no": [isolé~, rien (autour|à côté|à proximité), (aucun|pas de|sans) risque]

fire_elsewhere:
  "yes":
    - chez (le|la|les|mon|ma|mes|un|une) voisin~
    - (appartement|maison|immeuble|étage) (du dessus|du dessous|d'à côté|d'en face|en face|voisin~|(du|de la|de mon|de ma|des) voisin~)
    - (fumée|feu) [dans] [la|le|les] (cage d'escalier|escalier~|palier|parties communes)
  "no":
    - chez (moi|nous)
    - (ma|notre) (maison|cuisine|chambre|friteuse|cheminée)
    - (mon|notre) (appartement|salon|four|logement)

seat:
  chimney:
    - feu (de|dans la|dans le) (cheminée|conduit)
    - (cheminée|conduit) [est] (en feu|a pris feu)
  cellar:
    - (feu|incendie) (de|d'une|dans (la|le|les|un|une|mon|ma)|au|en) (cave~|sous-sol|garage|parking souterrain)
    - parking souterrain
  transformer: [transformateur, transfo]
  electrical: [(tableau|compteur|armoire|prise) électrique, multiprise, disjoncteur]
  dump: [(feu de|la) (décharge|déchetterie)]
  special: [magnésium, sodium, lithium]
  street_furniture: [abribus, enseigne, horodateur, mobilier urbain]

vegetation:
  forest: [forêt, pinède, massif forestier, sous-bois]
  brush: [broussaille~, friche~, chaume~, récolte, champ~, garrigue, maquis, herbes sèches]
  small: [haie~, thuya~, souche]

doubt:
  controlled_burn: [écobuage, brûlage dirigé, (brûle|brûlent|brûler) (des|ses|les) (feuilles|branches|branchages|déchets verts)]

gas:
  "yes": [gaz, butane, propane, gazinière]
  ignore: [gaz (lacrymogène~|hilarant|d'échappement)]

major_leak:
  "yes":
    - (siffle|sifflement|pelleteuse|pgr)
    - (conduite|canalisation|branchement) [de gaz] [est|a été] (arraché~|sectionné~|percé~|rompu~|éventré~)
    - (grosse|importante|énorme) fuite
  "no": [pgc, (légère|petite|faible) (odeur|fuite)]

gas_source:
  industrial: [usine, site industriel, entrepôt]
  building: [immeuble, appartement, maison, cuisine, cave, palier, cage d'escalier, chez moi, chaufferie, pavillon]
  street: [voie publique, dans la rue, trottoir, chaussée, tranchée]

public_danger:
  suggests: [école, crèche, maternelle, préau, square, parc, voie publique, ehpad, allergique]
