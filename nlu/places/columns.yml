# The columns of each kind of address file, with the headers that they may have. The first kind whose `required`
# columns are all there is the file's. Case, accents and punctuation do not matter.
bal:
  title: a commune's own base (BAL)
  required: {name: [voie_nom, toponyme], number: [numero], key: [cle_interop, commune_insee]}
  optional: {citycode: [commune_insee], city: [commune_nom], suffix: [suffixe], former_code: [commune_deleguee_insee],
    former_city: [commune_deleguee_nom], lat: [lat], lon: [long, lon]}
addresses:
  title: the addresses of the Base Adresse Nationale
  required: {name: [nom_voie], number: [numero], citycode: [code_insee], key: [id, id_fantoir, rep]}
  optional: {city: [nom_commune], suffix: [rep], postcode: [code_postal], former_code: [code_insee_ancienne_commune],
    former_city: [nom_ancienne_commune], lat: [lat], lon: [lon]}
bano:
  title: BANO, with or without its header
  required: {key: [id], number: [numero], name: [voie], postcode: [code_post], city: [nom_comm]}
  optional: {lat: [lat], lon: [lon]}
  without_header: [id, numero, voie, code_post, nom_comm, source, lat, lon]
localities:
  title: the lieux-dits of the Base Adresse Nationale
  required: {name: [nom_lieu_dit], citycode: [code_insee]}
  optional: {city: [nom_commune], postcode: [code_postal], former_code: [code_insee_ancienne_commune],
    former_city: [nom_ancienne_commune], lat: [lat], lon: [lon]}
markers:
  title: kilometre points
  required: {road: [route], kilometre: [pr], department: [depPr], x: [x], "y": ["y"]}
sites:
  title: a service's named places
  required: {name: [nom, nom du lieu, lieu, établissement, libellé, name, désignation], city: [commune, ville, nom_commune, code_insee, insee, city]}
  optional: {citycode: [code_insee, insee], postcode: [code_postal, cp], street: [adresse, voie, rue, nom_voie, address], number: [numéro, "n°", num],
    nicknames: [surnoms, surnom, alias, autres noms, autre nom, synonymes, noms d'usage, nom d'usage, nicknames],
    lat: [lat, latitude], lon: [lon, long, lng, longitude]}
