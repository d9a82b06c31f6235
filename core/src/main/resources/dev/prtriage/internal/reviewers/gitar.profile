version = 1
name = gitar
login = gitar-bot

critical = 🚨
medium = ⚠
minor = 💡

summary = <b>Code Review</b>
ci-report = <b>CI failed</b>

pending = Gitar is working

footer = Check the box to apply
footer = Apply fix{end}
fold = Options{end}
fold = Tips{end}

[findings]
each = fold
only = {word} <b>{any}:</b>
drop = <kbd>
done = ✅
repeats = true

[findings]
under = CI failed
each = heading
only = **Related to change**: yes
placed = false
