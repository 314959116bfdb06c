"""Calls and drills held in a chat: REST, Mattermost and Slack."""
