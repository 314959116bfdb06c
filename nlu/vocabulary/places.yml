# The words that say where. When a line gives several values of one fact, the one written first here wins.

place:
  motorway: [autoroute, autoroutier~, bande d'arrêt d'urgence, "sur l'a N"]
  work:
    - (au|du|de son|de mon|à son|à mon) (travail|boulot)
    - (sur|dans) (le|un|notre) (chantier|entrepôt|atelier)
    - (au bureau|à l'usine|à l'atelier|lieu de travail|open space|en réunion|à son poste)
    - (mon|ma|un|une|notre) (collègue|salarié~|ouvrier|employé~)
  street:
    - voie publique
    - (dans la|en pleine) rue
    - sur (le|la|un|une|l) (trottoir|chaussée|route|parking|place|banc|passage piéton|plage|quai|marché|piste cyclable)
    - (dans|au) [le|un] (parc|square|jardin public|marché)
    - (arrêt de bus|abribus|un passant|une passante)
    - devant (le|la|l) (mairie|gare|poste|église|boulangerie|pharmacie|école|bar|magasin|supermarché)
  public_building:
    - établissement recevant du public
    - <in> [le|la|l|un|une] (gare|supermarché|magasin|centre commercial|restaurant|bar|café|cinéma|école|collège|lycée|gymnase|stade|piscine municipale|église|musée|métro|bus|tram|train|discothèque|boîte de nuit|mairie|aéroport|salle des fêtes|bibliothèque)
  home:
    - domicile
    - chez (moi|lui|elle|nous|eux|ma mère|mon père|mes parents|le voisin|la voisine|mon voisin|ma voisine)
    - à la maison
    - (dans|de) (son|mon|sa|ma|le|la|notre) (lit|chambre|salon|salle de bain~|cuisine|canapé|baignoire|fauteuil|appartement|maison|jardin)
  ignore:
    - (rentrant|rentré~|revenant|retour|partir|parti~|aller|aille|allait|arrêt) (du|de|au) (travail|boulot)
    - en train (de|d)
    - (début|salle) (de|du) travail
    - (bâtiment|appartement|porte|escalier|lot|salle|bloc) autoroute
    - (près|côté|devant|face) (de chez|chez) (moi|nous|lui|elle)

area:
  country:
    - hors (agglomération|ville)
    - (départementale|nationale|route de campagne|rase campagne|pleine campagne|voie rapide|2x2)
    - (sortie du|entre deux) (village~|bourg)
  town:
    - (agglomération|en ville|centre-ville|zone urbaine|centre bourg|lotissement)
    - (rue|avenue|boulevard|feu rouge|feux tricolores)

building:
  landmarks: yes
  care: [hôpital, clinique, ehpad, maison de retraite, internat, maternité]
  hotel: [hôtel, auberge, gîte, foyer (d'hébergement|de travailleurs), centre d'hébergement]
  fuel_station: [station-service, station essence]
  silo: [silo~]
  farm:
    - grange
    - étable
    - bergerie
    - écurie
    - poulailler
    - porcherie
    - stabulation
    - (hangar|bâtiment) (agricole|d'élevage|à foin)
  industrial: [usine, entrepôt, scierie, (bâtiment|site) industriel, raffinerie]
  public:
    - établissement recevant du public
    - (magasin|supermarché|centre commercial|restaurant|boulangerie|cinéma|école|collège|lycée|gymnase|église|musée|discothèque|salle des fêtes|bureaux|commerce|gare)
  outbuilding: [cabanon, cabane, abri de jardin, local isolé, remise]
  flat: [appartement, studio, logement]
  block: [immeuble, hlm, cage d'escalier, parties communes, bâtiment collectif]
  house: [maison, pavillon, villa, chalet]
  ignore:
    - hôtel de ville
    - (rue|avenue|place|route|chemin|boulevard) <of> (gare|église|école|hôpital|usine|lycée|collège)
    - à la maison

floor:
  number: ["N e étage", "(l'|au|à) étage N", "N étage", "au N e", "du N e"]
  0: [rez-de-chaussée, plain-pied]
  ignore:
    - (au|du) N e (degré|mois|jour|trimestre|rang|arrondissement|sous-sol|coup|essai|tour|kilomètre|feu|rond-point)

height:
  number:
    - (chute|chuté|tombé~|dévissé|hauteur) ... (de|d'environ|environ|sur|à) N (m|mètre~)
    - (chute|hauteur) [de] [environ] N (m|mètre~)
    - N (m|mètre~) de (haut|hauteur)

terrain:
  canyon: [canyon, canyoning]
  ski_base: [(pied|bas) (de|des|de la) piste~, front de neige]
  ski_slope: [ski, skieur~, skieuse~, skiant, snowboard, snowboardeur, hors-piste, piste (bleue|rouge|noire|verte)]
  mountain: [alpiniste~, alpinisme, crevasse, glacier, paroi, cordée, via ferrata]
  trail: [randonnée, randonneur~, randonneuse~, rando, sentier]
