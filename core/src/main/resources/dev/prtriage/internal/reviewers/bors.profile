version = 1
name = bors
service = true
app = bors

command = bors r+
command = bors r={word}
command = bors try
command = bors merge
command = bors retry
command = @bors r+
command = @bors r={word}
command = @bors try
command = @bors merge
command = @bors retry
