# The words by which a place is told from what is said around it. Case, accents and hyphens do not matter.

# Each type of way, with its other spellings.
ways:
  rue: [r, ru, rues]
  avenue: [av, ave, avn, avenu]
  boulevard: [bd, bld, blvd, boul, bvd]
  impasse: [imp, un passe]
  allée: [allées, all, allez, aller]
  faubourg: [fg, fbg, fbrg]
  route: [rte]
  chemin: [ch, che, chem]
  place: [pl, placette]
  lotissement: [lot, lotiss]
  résidence: [res, resid]
  square: [sq]
  rond-point: [rdpt, rpt, rd pt, giratoire]
  zone: [za, zi, zac, zae, zone artisanale, zone industrielle, zone commerciale, zone d'activité, zone d'activités]
  passage: [passe]
  quai: [n qu]
  # Those with no other spelling.
  "": [cours, cour, cité, esplanade, ruelle, drève, chaussée, sentier, sente, venelle, villa, montée, descente, promenade, corniche,
    voie, traverse, quartier, clos, mail, parvis, rampe, rocade, passerelle, charrière, levée, digue, domaine]
# Followed by a name, these are an address. The others need a number before them, a capital after, or the address base.
plain_ways: [rue, avenue, av, boulevard, bd, bld, blvd, impasse, imp, allée, faubourg, fbg, esplanade, ruelle, drève, venelle, lotissement, rte]
# These are too often something else: they need a number before them, or a capital after.
doubtful_ways: [r, ru, rues, all, ch, che, pl, lot, res, passe, cour, cours, montée, descente, voie, traverse, levée, rampe, clos, mail, villa]
# These are a type of way only after a number.
misheard_ways: [un, allez, aller]
# These gather several buildings. A street said with one of them is the address.
estates: [résidence, zone, lotissement, domaine, quartier, cité]
# "Grande Rue"
before_a_way: [grande, grand, petite, petit, vieille, vieux, ancienne, ancien]
# What announces a lieu-dit.
locality_cues: [lieu-dit, lieudit, lieux-dit, ld, ldt, hameau, village, ça s'appelle, qui s'appelle, suivez le panneau, suivre le panneau]
# After one of these, a type of way is more likely an everyday word: "dans la rue", "elle est allée".
articles: [la, le, l, une, un, ma, sa, notre, votre, cette, ce, même, pleine, en, sur]

short_forms: {st: saint, ste: sainte, sts: saints, dr: docteur, gde: grande, gd: grand, pte: petite, gal: général, pdt: président,
  cdt: commandant, pr: professeur, ss: sous, vx: vieux,
  ii: deux, iii: trois, iv: quatre, vi: six, vii: sept, viii: huit, ix: neuf, xi: onze, xii: douze, xiii: treize, xiv: quatorze,
  xv: quinze, xvi: seize, ier: premier, num: numéro, nro: numéro}
hesitations: [euh, heu, hum, ben, bah, hein]
# Inside a name, never at its end.
links: [de, du, des, d, la, le, les, l, et, à, au, aux, en, sur, sous, lès]
# These too, between two capitals: "rue du Chat qui Pêche".
links_between_capitals: [qui, sans, pour, aux, par]
# Callers leave these out of a street's name, or add them.
titles: [docteur, général, maréchal, mal, président, professeur, colonel, commandant, capitaine, lieutenant, sergent, amiral, abbé,
  chanoine, cardinal, monseigneur, père, pasteur, recteur, doyen, maire, préfet, sénateur]
months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
# A name in lower case stops before these.
name_ends: [a, ai, ah, alors, angle, après, au, aux, avant, avec, appartement, appt, apt, attendez, bâtiment, bat, bien, bon, c, ça, car, ce, chez,
  code, comme, commune, dans, depuis, derrière, devant, digicode, donc, dont, elle, elles, en, enfin, entre, escalier, est, et, excusez, étage, face, il, ils, j,
  ici, je, juste, là-bas, ma, mais, merci, mes, moi, mon, n, ne, niveau, "non", nous, numéro, "on", ou, oui, par, parce, pardon, pas, plus, plutôt, pour, près,
  puis, qu, quand, que, quelqu, qui, s, sa, sans, se, ses, si, son, sont, sur, tel, tout, très, un, une, venez, vers, vite, voilà, votre, vous, y]
# And before these, unless a link brings them in: "rue du Feu".
incident_words: [feu, fumée, incendie, malaise, accident, avp, odeur, fuite, chute, blessé, blessée, blessés, homme, femme, enfant, bébé,
  personne, inconscient, inconsciente, inanimé, inanimée, arrêt, acr, douleur, saigne, respire, brûle, crise, intox, inondation, inondée,
  explosion, tirs, noyade, pendaison, convulse, étouffe, tombé, tombée, allongé, allongée, bloqué, bloquée, barrée, coupée]

number_suffixes: [bis, ter, quater, quinquies, a, b, c, d, e, f, g, t]
# How speech recognition writes a suffix, right after a number.
misheard_suffixes: {terre: ter, terres: ter, bisse: bis, bise: bis}
# A number after one of these may be the house's.
number_cues: [numéro, n, "no", au, le, du, un]
# Never after these: "j'ai appelé le 15".
not_number_cues: [appelé, appelle, appeler, appelez, fait, faire, composé, eu, contacté, joint, né, née, depuis, code, porte, sortie, ligne, bus,
  chambre, appartement, appt, bâtiment, escalier, étage, km, pk, borne, département, jusqu]
# How numbers sound inside a name: "Bourg à neuf".
number_names: {1: un, 2: deux, 3: trois, 4: quatre, 5: cinq, 6: six, 7: sept, 8: huit, 9: neuf, 10: dix, 11: onze, 12: douze, 13: treize,
  16: seize, 20: vingt, 30: trente, 100: cent, 1000: mille}

# What may come right before the name of a commune, of a lieu-dit, and of a commune that is only near.
commune_cues: [à, au, aux, sur, commune, commune de, commune d, commune du, ville, ville de, ville d, village de, village d, bourg de, bourg d,
  centre de, centre d, sortie de, sortie d, entrée de, entrée d, dans, habite, habitons]
at_cues: [à, au, aux]
near_cues: [jusqu'à, côté de, côté d, près de, près d, proche de, proche d, loin de, loin d, vers, direction, direction de, direction d, sens, après, avant,
  entre, vient de, vient d, viens de, viens d, venant de, venait de, venais de, km de, km d, kilomètres de, hôpital de, hôpital d, chu de, samu de,
  né à, née à, hospitalisé à, hospitalisée à, opéré à, opérée à]
# After these, a lieu-dit or a named place is not even near.
far_cues: [km de, km d, km du, kilomètres de, kilomètres d, kilomètres du, vient de, vient d, viens de, viens d, venant de, venait de, venais de]
# A person's name follows these.
person_cues: [monsieur, madame, mademoiselle, mr, mme, docteur, m'appelle, nom de, nom c'est, nom est, prénom, famille, interphone]
# With nothing else, these are an answer to "where?".
landmarks: [gare, stade, école, collège, lycée, église, mairie, parking, forêt, bois, pont, étang, lac, rivière, fleuve, canal, plage, port, camping,
  supermarché, magasin, centre, usine, hôpital, clinique, ehpad, retraite, piscine, gymnase, salle, parc, cimetière, château, ferme, station, péage,
  aire, autoroute, nationale, départementale, carrefour, rond-point, marché, hôtel, restaurant, bar, café, boulangerie, pharmacie, poste, aéroport,
  col, sommet, refuge, piste, barrage, écluse, tunnel, bourg, crèche, foyer, cinéma, métro, rocade, périphérique, quai, zone, moulin]
landmark_cues: [à, au, aux, dans, devant, sur, en, derrière, sous]
# Alone, these never name a lieu-dit, though a field may bear them.
not_places: [maison, cuisine, salon, chambre, cave, jardin, garage, cour, sol, terre, tête, pied, bras, dos, cœur, côte, côté, fond, bout, bord, milieu, coin,
  travail, feu, porte, fenêtre, route, rue, place, champ, champs, eau, secours, moment, téléphone, lit, table, grange]

# Between two ways, or before the first: they meet there.
crossing_cues: [angle, croisement, carrefour, intersection, coin, croise]
# What follows replaces what was said.
correction_cues: ["non", nan, pardon, plutôt, enfin, en fait, excusez-moi, veux dire]
# And after one of these, all the rest of the turn does.
admissions: [erreur, trompé, trompée, trompe, rectification, rectifie, rectif, correction, n'importe quoi, bêtise, bêtises, confonds, confondu,
  ancienne adresse, mal dit, mal lu, ancien numéro, je raconte, qu'est-ce que je dis, je reprends,
  pas la bonne, pas le bon, mauvaise adresse, mal noté, mal entendu]
# These may stand between such a cue, or a denial, and what it is about.
fillers: [c, est, était, à, au, aux, le, la, l, les, du, de, dans, sur, "on", je, suis, sommes, nous, attendez, numéro, n, bien, ou, adresse, commune, alors]
denials: [pas]
# A denial follows one of these, a name, a number or a pause.
before_a_denial: [est, était, suis, sommes, sont, habite, "non", nan, mais, et, pardon, enfin, alors, donc, bis, ter, attention, ah]
agreements: [oui, ouais, exact, exactement, voilà, c'est ça, c'est bien ça, tout à fait]

# The place that follows is the caller's own, up to the next of `subjects`. Another place wins over it.
own_place_cues: [depuis chez moi, de chez moi, au travail, au boulot, au bureau, je suis, moi c'est, chez moi c'est, j'appelle, je vous appelle, je téléphone, je vous téléphone, mon domicile, mon bureau, notre adresse, appelant, requérant, appel depuis,
  j'habite, je travaille, je vis, mon adresse, ici le, ici la, ici l, c'est le cabinet,
  c'est la pharmacie, notre cabinet, nos bureaux, nos locaux, notre siège, nous sommes basés]
subjects: [il, elle, ils, elles, mon, ma, mes, son, sa, lui, mais, "on", ça, feu, accident, incendie, victime, patient, patiente, intervention]
# A place that soon follows one of these is the incident's.
incident_place_cues: [il est, elle est, ils sont, il habite, elle habite, habitent, chez lui, chez elle, c'est chez, aller, allez, venez, venir, envoyez,
  envoyer, ça se passe, victime, intervention, le feu est, l'accident]
# With one of these, the caller's own place is not the incident's at all.
elsewhere_cues: [c'est là-bas, aller là-bas, chez lui, chez elle, chez eux, il habite, elle habite, ils habitent, qui habite, elle vit, il vit, pas sur place, pas avec lui,
  pas avec elle, moi je suis au travail, je suis au travail, je suis au boulot, je suis au bureau]
# An operator's line that holds one of these asks where.
where_questions: [au combien, quel numéro, où c'est, réside où, habite où, où habite, où réside, trouve où,
  adresse, commune, quelle ville, quel village, quelle rue, nom de la rue, lieu-dit, quel numéro dans, numéro de la rue,
  numéro de rue, numéro de la maison, où êtes, êtes où, c'est où, où est-ce, où ça, où exactement, mais où, où envoyer, où faut-il, où doit, où on doit,
  habitez, où se trouve, où se passe, passe où,
  quel endroit, es où, habites, nom de la voie, quelle voie, localité]
# These ask where the caller is, and these for a telephone number.
own_place_questions: [et vous, vous-même, êtes où, où êtes, d'où appelez, appelez d'où, votre adresse]
phone_questions: [téléphone, portable, rappel, rappeler, joindre, contre-appel]

# Each letter of a road's number, with the ways of saying it.
roads: {A: [a, autoroute, autoroute a], "N": [n, rn, nationale, route nationale], D: [d, rd, cd, départementale, route départementale]}
kilometre_cues: [pk, pr, km, kilomètre, borne, point kilométrique, borne kilométrique, point de repère]

# Each fact of access, with the words that announce its value.
access:
  building_name: [bâtiment, bât, bloc, tour]
  stairs: [escalier, esc, cage, entrée, allée]
  apartment: [appartement, appart, appt, apt, porte, chambre, logement, lot]
  door_code: [digicode, code, code d'entrée, code de la porte, code porte, code d'accès, code du portail, code de l'immeuble]
  door_name: [interphone, interphone au nom de, sonnez chez, sonner chez, sonnez à, sonnez au nom de, sonnette, au nom de, je m'appelle, mon nom]
# A number before one of these is not that of a door.
counted_things: [étage, étages, pièces, m, ans, personnes, niveaux, bis]
not_access: [code postal, code couleur, code rouge]
ground_floor: [rez-de-chaussée, rdc]
