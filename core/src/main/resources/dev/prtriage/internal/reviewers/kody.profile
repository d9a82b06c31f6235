version = 1
name = kody
login = kody-ai
marker = <!-- kody-codereview

footer = Talk to Kody
