# The officers of the CODIS, of the prefect's posts and of the command post on site.
# `wears: none` is the sheet's "sans objet"; a role whose dress the plan does not give has no `wears`.
chapter: CODIS et postes de commandement
roles:
  codis_officer:
    title: Officier CODIS (coordinateur CODIS)
    names: [officier CODIS, coordinateur CODIS]
    source: Rôle de l'officier CODIS ou coordinateur CODIS
    who: ["L'officier CODIS d'astreinte, un chef de colonne ou un chef de site"]
    wears: none
    radio:
      call_sign: CODIS 03
      up: SYNERGI, et liaison avec l'officier COD
      down: 238 « Commandement », 218 « Sécurité-Accueil »
    means: ["Les cellules moyens, renseignements et santé", Un opérateur, Un officier santé]
    missions:
      - Faire partir les moyens d'après ce qu'il sait, et leur indiquer le CRM ou point de transit choisi par le COS.
      - Prévenir le chef de site, l'astreinte de la chefferie du SSSM, le SIDPC, le COZ et le CODIS voisin concerné.
      - Prévoir les renforts, y compris de commandement (colonne, site).
      - Renforcer le CODIS, au moins au niveau orange, avec un officier santé.
      - Coordonner ses trois cellules et faire suivre le bilan humain avec le PC.
      - Relayer les messages au chef de site et au SIDPC, et alimenter SYNERGI avec ce dernier.
      - Faire recouvrir les secteurs dégarnis, pour que le département reste défendu.
    see: [attack_codis]
  codis_intelligence:
    title: Officier renseignements du CODIS
    names: [officier renseignements]
    source: Rôle de l'officier renseignements du CODIS
    who: [Un chef de groupe qui tient l'emploi d'officier CODIS]
    wears: none
    radio: {call_sign: CODIS 03, up: à la voix avec l'officier CODIS, down: 238 « Commandement »}
    means: [La cellule renseignements du CODIS, Un opérateur]
    missions:
      - Résumer les messages qui entrent et qui sortent.
      - Reporter la SITAC sur le tableau du CODIS.
      - Tenir le tableau de bilan humain et dire comment la situation évolue.
      - Informer le COD par messagerie.
      - Rester en contact avec le coordinateur et les officiers moyens et santé du CODIS.
  codis_resources:
    title: Officier moyens du CODIS
    names: [officier moyens]
    source: Rôle de l'officier moyens du CODIS
    who: [Un chef de groupe]
    wears: none
    radio: {call_sign: CODIS 03, up: à la voix avec l'officier CODIS, down: 238 « Commandement »}
    means: [La cellule moyens du CODIS, Un opérateur]
    missions:
      - Savoir ce qui est engagé ou en route, et tenir le tableau des moyens.
      - Engager ce que le COS demande et estimer les délais d'arrivée.
      - Reporter l'OCT sur le tableau du CODIS.
      - Prévoir la logistique (repas, carburant, dépannage, relèves).
      - Rester en contact avec le coordinateur, les officiers renseignements et santé du CODIS, et son homologue du PC.
  codis_health:
    title: Officier santé du CODIS
    names: [officier santé]
    source: Rôle de l'officier santé du CODIS
    who: [Le médecin d'astreinte ou un infirmier coordinateur de la chefferie]
    wears: none
    radio: {call_sign: CODIS 03, up: à la voix avec le coordinateur CODIS, down: « Santé »}
    means: [Un opérateur]
    missions:
      - Alerter le médecin-chef et le tenir au courant des moyens de santé engagés.
      - Faire ouvrir la PUI par le pharmacien-chef, et régler avec elle la logistique de santé.
      - Proposer au coordinateur les moyens de santé à engager, et ceux qui recouvrent les secteurs pour le risque courant.
      - Aider l'officier renseignements à suivre le bilan humain.
  cod_officer:
    title: Officier COD
    source: Rôle de l'officier COD
    who: [Un chef de site ou un chef de colonne]
    wears: {item: chasuble, colour: violette, marking: OFFICIER COD}
    radio: {up: 212 « Interopérabilité » ou 210 « Autorités », down: téléphone et messagerie avec le CODIS}
    means: [Les outils du COD, Un opérateur qui veille les renseignements]
    missions:
      - Se renseigner auprès du CODIS et suivre le bilan humain.
      - Recouper ce que disent le CODIS, le PCO, le SAMU, le terrain et les autres services.
      - Relayer les demandes du COS en moyens spécialisés, aériens ou d'autres départements.
      - Signaler au DDSIS ce que fait le COD et ce qui y pose problème.
  pco_officer:
    title: Officier PCO
    source: Rôle de l'officier PCO
    who: [Un chef de site ou un chef de colonne]
    wears: none
    radio: {call_sign: Officier PCO, up: selon l'OCT, down: selon l'OCT}
    means: [Le matériel de la REAUT]
    missions:
      - Relier PC, PCO et COD, et tenir informés l'officier COD et le PC.
      - Parler pour le COS au PCO quand il le faut.
      - Tenir les tableaux de la REAUT.
    orders: ["Autant que possible, suivre l'ordre initial du COS et cartographier le chantier et ses abords."]
  pc_intelligence:
    title: Officier renseignements du PC
    names: [officier renseignements]
    source: Rôle de l'officier renseignements du PC
    who: [Un chef de groupe]
    wears: {item: chasuble, colour: jaune, marking: OFFICIER RENSEIGNEMENT}
    radio: {call_sign: PC et nom de la commune ou de l'ETARE, up: 238 « Commandement », down: selon l'OCT}
    means: [La cellule renseignements du PC]
    missions:
      - Tenir le tableau de bilan humain, horodaté, avec l'officier DSM.
      - Écrire les messages et, une fois validés par le COS, les passer au CODIS.
      - Écouter le DSI et l'officier DSM à la radio.
      - Tenir la SITAC.
      - Travailler avec l'officier moyens du PC et avec son homologue du CODIS.
  pc_resources:
    title: Officier moyens du PC
    names: [officier moyens]
    source: Rôle de l'officier moyens du PC
    who: [Un chef de groupe]
    wears: {item: chasuble, colour: jaune, marking: OFFICIER MOYEN}
    radio:
      call_sign: PC et nom de la commune ou de l'ETARE
      up: 238 « Commandement »
      down: vers le CRM ou le point de transit selon l'OCT, 218 « Sécurité-Accueil »
    means: [La cellule moyens du PC]
    missions:
      - Placer le PC et le CRM, avec l'accord du COS.
      - Tenir le tableau des moyens avec le CODIS, et celui de l'OCT avec l'officier transmissions.
      - Demander les renforts au CODIS.
      - Dire au COS ce qui attend au CRM ou au point de transit.
      - Travailler avec l'officier renseignements du PC et avec son homologue du CODIS.
  pc_signals:
    title: Officier SIC (transmissions) du PC
    names: [officier SIC, officier transmissions, officier trans, officier SIC du PC, officier transmissions du PC]
    source: Rôle de l'officier SIC du PC
    who: [Un officier TRS 4]
    wears: {item: chasuble, colour: violette, marking: OFFICIER TRANS}
    radio:
      call_sign: PC et nom de la commune ou de l'ETARE
      up: 238 « Commandement »
      down: selon l'OCT, 218 « Sécurité-Accueil »
    means: [L'OCT de la cellule moyens]
    missions:
      - Conseiller le COS sur les transmissions et lui proposer ce qui les améliore (relais mobile, autre découpage).
      - Fournir les postes radio qui conviennent.
      - Ajuster l'OPT aux secteurs du COS et tenir l'OCT.
      - Travailler avec les officiers renseignements et moyens du PC, et l'officier moyens du CODIS.
  pharmacist:
    title: Pharmacien de la PUI
    names: [pharmacien]
    source: Rôle du pharmacien PUI
    who: [Un pharmacien du SSSM]
    wears: none
    radio: {up: par téléphone avec l'officier santé du CODIS}
    means: [La logistique de santé de la PUI, Les véhicules que prêtent le CODIS ou le COS]
    missions:
      - Rejoindre et ouvrir la PUI dès que le CODIS l'alerte.
      - Recueillir les besoins du terrain, préparer le matériel et le faire livrer avec le CODIS.
      - Trouver les produits particuliers (oxygène, antidotes).
      - Prévoir le réarmement des VSAV, VPMA, VLSM, VRM et des réserves des groupements.
      - Rendre compte au pharmacien gérant et préparer avec lui le retour à la normale.
    orders:
      - Suivre le bilan humain auprès de l'officier santé.
      - Proposer au besoin des pharmaciens ou des préparateurs en renfort.
