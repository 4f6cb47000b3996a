-- Sends its arguments in turn. Each is a path to get, or a path, a space and a JSON body to post.
local requests = {}
local count = 0

function init(arguments)
  for index, argument in ipairs(arguments) do
    local path, body = argument:match("^(%S+) ?(.*)$")
    if body == "" then
      requests[index] = wrk.format("GET", path, {})
    else
      requests[index] = wrk.format("POST", path, {["Content-Type"] = "application/json"}, body)
    end
  end
end

function request()
  count = count + 1
  return requests[count % #requests + 1]
end
