version: "3.1"

rules:
# Each of these actions gives the whole message to the call. They differ only in what they add to the reply.
- rule: Words of a call, an answer or a command
  steps:
  - or:
    - intent: call
    - intent: answer
    - intent: command
  - action: action_qualify
  wait_for_user_input: false

- rule: The next question
  steps:
  - intent: ask_question
  - action: action_ask_question
  wait_for_user_input: false

- rule: The engine list
  steps:
  - intent: ask_engines
  - action: action_list_engines
  wait_for_user_input: false

- rule: The witness instructions
  steps:
  - intent: ask_instructions
  - action: action_give_instructions
  wait_for_user_input: false

- rule: The mass-casualty plan
  steps:
  - intent: ask_plan
  - action: action_answer_plan
  wait_for_user_input: false

# Rasa goes on in silence when an action fails. One that succeeds names the next step itself, and so skips these.
- rule: action_qualify failed
  steps:
  - action: action_qualify
  - action: utter_actions_down

- rule: action_ask_question failed
  steps:
  - action: action_ask_question
  - action: utter_actions_down

- rule: action_list_engines failed
  steps:
  - action: action_list_engines
  - action: utter_actions_down

- rule: action_give_instructions failed
  steps:
  - action: action_give_instructions
  - action: utter_actions_down

- rule: action_answer_plan failed
  steps:
  - action: action_answer_plan
  - action: utter_actions_down

- rule: action_restart failed
  steps:
  - action: action_restart
  - action: utter_actions_down

- rule: action_back failed
  steps:
  - action: action_back
  - action: utter_actions_down
