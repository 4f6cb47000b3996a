-- Six kinds of failure, with values, codes, paths and languages that never repeat.
local count = 0

function init(arguments)
  count = tonumber(arguments[1])
end

function request()
  count = count + 1
  local paths = {"/error/", "/boom/", "/made-up/", "/nowhere/", "/error/x", "/chain/"}
  return wrk.format("GET", paths[count % #paths + 1] .. count, {["Accept-Language"] = "en-x-" .. count})
end
