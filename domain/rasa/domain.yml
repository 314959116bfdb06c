# No nature, question or instruction is written here: the actions take them from the doctrine.
version: "3.1"

intents:
- call
- answer
- command
- ask_question
- ask_engines
- ask_instructions
- ask_plan

actions:
- action_qualify
- action_ask_question
- action_list_engines
- action_give_instructions
- action_answer_plan
# These replace Rasa's own /restart and /back, which drop words in silence.
- action_restart
- action_back

slots:
  # The events of the call, as in the API.
  call_events:
    type: any
    mappings:
    - type: custom

responses:
  utter_actions_down:
  - text: >-
      ⚠ ASSISTANT INDISPONIBLE : le serveur d'actions ne répond pas, et ce message n'est pas pris en compte.
      Traitez l'appel sans l'assistant.

# The next emergency must not be added to a call that was left open.
session_config:
  session_expiration_time: 15
  carry_over_slots_to_new_session: false
