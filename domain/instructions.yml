# What to tell the witness, most urgent first. Every instruction whose `when` holds is shown.

# Under attack. `flee` and `hide` are the attack sheet's; `after_attack` is the government's advice to the public.
flee:
  text: Si vous pouvez vous enfuir sans risque, fuyez tout de suite.
  when: {any: [{attack: suspected}, {attack: to_assess, shooting: yes, nature: {not: C02.09.01}}, {attack: to_assess, hostages: yes}]}
hide:
  text: Sinon, cachez-vous. Mettez le téléphone en silencieux, sans vibreur, et ne faites aucun bruit.
  when: {any: [{attack: suspected}, {attack: to_assess, shooting: yes, nature: {not: C02.09.01}}, {attack: to_assess, hostages: yes}]}
after_attack:
  text: >-
    Une fois à l'abri, appelez le 17 ou le 112. Devant la police, gardez les mains levées et ouvertes.
    Ne résistez qu'en dernier recours.
  when: {attack: suspected}

# The witness's own safety comes before first aid.
toxic_product:
  text: Éloignez-vous du produit, à l'air libre, face au vent. Ne touchez à rien. Ôtez les vêtements souillés et rincez la peau à l'eau.
  when:
    any:
      - {nrbc: yes, attack: [to_assess, suspected]}
      - {nature: [C02.07.04, C09.04.00], carbon_monoxide: {not: yes}}
      - {dangerous_goods: yes, nature: [C01.00.00, C04.00.00, C05.00.00]}
  to_confirm: Consigne usuelle, absente des sources.
gas:
  text: Aucune flamme, aucune cigarette. Ne touchez à aucun interrupteur ni sonnette. Sortez, et téléphonez de dehors.
  when: {any: [{nature: C09.03.00}, {gas: yes, nature: [C02.13.00, C05.00.00]}]}
  to_confirm: Consigne usuelle, absente des sources.
gas_valve:
  text: Si vous le pouvez en sortant, ouvrez les fenêtres et fermez le robinet de gaz.
  when: {nature: C09.03.00, gas_source: [building, unknown], major_leak: {not: yes}, fire: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
carbon_monoxide:
  text: Ouvrez les fenêtres, arrêtez l'appareil si c'est rapide, et faites sortir tout le monde. Ne rentrez pas.
  when: {carbon_monoxide: yes}
  to_confirm: Consigne usuelle, absente des sources.
electricity:
  text: Coupez le courant au disjoncteur. Ne touchez ni la personne ni l'appareil tant qu'il n'est pas coupé.
  when: {any: [{electrocution: yes}, {nature: C09.01.01}, {nature: C04.00.00, seat: electrical}]}
  to_confirm: Consigne usuelle, absente des sources.
fallen_cable:
  text: Ne touchez pas le câble. Restez à distance et empêchez les autres d'approcher.
  when: {nature: [C09.01.03, C09.01.04]}
  to_confirm: Consigne usuelle, absente des sources.
motorway:
  text: Feux de détresse et gilet. Sortez côté droit et mettez tout le monde derrière la glissière. Ne traversez jamais.
  when: {place: motorway, nature: {not: unknown}}
  to_confirm: Consigne usuelle, absente des sources.
road:
  text: Mettez-vous à l'abri de la circulation, avec un gilet. Signalez l'accident et coupez le contact.
  when: {nature: [C01.01.00, C01.05.00], place: {not: motorway}}
  to_confirm: Consigne usuelle, absente des sources.
fire_trapped:
  text: "Pour qui ne peut pas sortir : fermez la porte, calfeutrez-la d'un linge mouillé, restez près du sol et montrez-vous à la fenêtre."
  when: {nature: C04.02.00, trapped: yes}
  to_confirm: Consigne usuelle, absente des sources.
fire_own_home:
  text: "Si le feu est là où vous êtes : sortez tous, fermez les portes, pas d'ascenseur. Ne retournez pas à l'intérieur."
  when: {nature: C04.02.00, fire_elsewhere: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
fire_elsewhere:
  text: "Si le feu est ailleurs dans l'immeuble : restez chez vous, porte fermée et mouillée, et montrez-vous à la fenêtre. N'entrez pas dans la fumée."
  when: {nature: C04.02.00, building: [flat, block, unknown], seat: {not: chimney}, fire_elsewhere: {not: no}}
  to_confirm: Consigne usuelle, absente des sources.
keep_away:
  text: Éloignez-vous, hors de la fumée, et empêchez les autres d'approcher. Guidez les secours à leur arrivée.
  when:
    any:
      - {nature: {not: C04.02.00}, any: [{nature: [C04.00.00, C05.00.00, C08.06.00]}], attack: {not: suspected}}
      - {nature: C04.02.00, fire_elsewhere: yes, building: {not: [flat, block, unknown]}}
  to_confirm: Consigne usuelle, absente des sources.
suspect_object:
  text: Ne touchez à rien. Éloignez-vous et faites éloigner les autres.
  when: {nature: [C07.01.00, C07.11.00, C10.04.02]}
  to_confirm: Consigne usuelle, absente des sources.
drowning:
  text: Si la personne est encore dans l'eau, ne vous mettez pas en danger. Tendez une perche ou lancez ce qui flotte, sans la quitter des yeux.
  when: {drowning: yes}
  to_confirm: Consigne usuelle, absente des sources.
hanging:
  text: Soulevez la personne, coupez ou desserrez le lien, et allongez-la.
  when: {hanging: yes}
  to_confirm: Consigne usuelle, absente des sources.

# First aid
chest_compressions:
  text: >-
    Mettez le haut-parleur. Allongez la personne sur le dos, par terre. Faites un massage cardiaque :
    les deux mains au milieu de la poitrine, appuyez fort et vite, deux fois par seconde, sans vous arrêter.
  when: {cardiac_arrest: yes, conscious: {not: yes}, infant: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
chest_compressions_infant:
  text: >-
    Posez le bébé sur le dos, sur un plan dur. Soufflez doucement cinq fois dans sa bouche et son nez. Puis massage cardiaque :
    quinze appuis au milieu de la poitrine avec les pouces, deux souffles, et recommencez.
  when: {cardiac_arrest: yes, conscious: {not: yes}, infant: yes}
  to_confirm: Consigne usuelle, absente des sources.
defibrillator:
  text: Si quelqu'un est avec vous, envoyez-le chercher un défibrillateur, puis faites ce que dit l'appareil.
  when: {cardiac_arrest: yes, conscious: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
check_breathing:
  text: Basculez doucement sa tête en arrière et regardez dix secondes si le ventre se soulève.
  when: {any: [{conscious: no}, {silent: yes}], cardiac_arrest: {not: yes}, normal_breathing: unknown}
  to_confirm: Consigne usuelle, absente des sources.
recovery_position:
  text: Si elle respire normalement, mettez-la sur le côté, bouche ouverte. Surveillez sa respiration sans arrêt.
  when: {conscious: no, cardiac_arrest: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
choking:
  text: >-
    Si la personne tousse, laissez-la tousser. Sinon, penchez-la en avant : cinq claques fortes entre les omoplates,
    puis cinq compressions au creux du ventre, et recommencez.
  when: {any: [{choking: yes}, {nature: C02.08.08}], conscious: {not: no}, infant: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
choking_infant:
  text: >-
    Si le bébé ne tousse ni ne crie, couchez-le sur votre avant-bras, tête en bas : cinq claques dans le dos,
    puis retournez-le pour cinq appuis sur la poitrine, et recommencez.
  when: {any: [{choking: yes}, {nature: C02.08.08}], conscious: {not: no}, infant: yes}
  to_confirm: Consigne usuelle, absente des sources.
bleeding:
  text: Appuyez fort sur la plaie avec un linge, sans relâcher, et allongez la personne. Ne retirez pas un objet planté.
  when:
    nature: {not: [C02.05.00]}
    any: [{severe_bleeding: yes}, {weapon_wound: yes}, {severed_limb: yes}, {bleeding: yes}]
  to_confirm: Consigne usuelle, absente des sources.
medical_bleeding:
  text: Allongez la personne, sur le côté si elle vomit. Si le sang sort d'une plaie, appuyez fort dessus.
  when: {nature: C02.05.00, severe_bleeding: yes}
  to_confirm: Consigne usuelle, absente des sources.
burn:
  text: Faites couler de l'eau tempérée sur la brûlure, dix minutes au moins. Ne retirez pas ce qui colle à la peau.
  when: {any: [{severe_burn: yes}, {burn: yes, nature: C02.00.00}]}
  to_confirm: Consigne usuelle, absente des sources.
birth:
  text: Installez la mère au chaud, sur des serviettes. Ne tirez pas sur le bébé. Séchez-le, posez-le contre elle, et ne coupez pas le cordon.
  when: {imminent_birth: yes}
  to_confirm: Consigne usuelle, absente des sources.
convulsions:
  text: Écartez ce qui peut la blesser. Ne la retenez pas et ne mettez rien dans sa bouche.
  when: {convulsing: yes, cardiac_arrest: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
rest:
  text: Installez la personne comme elle se sent le mieux, assise si elle respire mal. Aucun effort, rien à boire. Notez l'heure du début.
  when: {any: [{chest_pain: yes}, {stroke: yes}, {breathing_distress: yes}], conscious: {not: no}, choking: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
overdose:
  text: Ne faites ni vomir ni boire. Gardez les boîtes pour les secours.
  when: {overdose: yes, cardiac_arrest: {not: yes}}
  to_confirm: Consigne usuelle, absente des sources.
do_not_move:
  text: Ne déplacez pas le blessé, sauf danger immédiat, et ne retirez pas un casque. Couvrez-le et parlez-lui.
  when:
    conscious: {not: no}
    in_water: {not: yes}
    any: [{high_fall: yes}, {spine_injury: yes}, {crushed: yes}, {nature: C01.00.00, injured: {not: no}}, {nature: C02.11.00, on_ground: yes}]
  to_confirm: Consigne usuelle, absente des sources.
