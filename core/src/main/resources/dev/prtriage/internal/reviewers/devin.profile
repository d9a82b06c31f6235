version = 1
name = devin
login = devin-ai-integration
marker = <!-- devin-review-

major = 🔴
medium = 🟡
minor = 🚩
nitpick = 📝

summary = Devin Review
greeting = Devin AI Engineer

clean = No Issues Found
clean = found 0 potential issue
clean = found 0 new potential issue

count = found {n} potential issue
count = found {n} new potential issue
elsewhere = View {n} additional finding

footer = Open in Devin

command = /devin review
always-answers = true
wants-thumb = true
accepts = ✅ **Resolved**
