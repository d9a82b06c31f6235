version = 1
name = augment
login = augmentcode
marker = <!-- augment-pr-summary

description = augment-pr-summary
summary = Review completed.

clean = No suggestions at this time

count = {n} suggestion posted
count = {n} suggestions posted

footer = Fix {this |it |all |}{in|with} Augment

command = augment review
always-answers = true
command = augment run
command = auggie review
command = auggie run
