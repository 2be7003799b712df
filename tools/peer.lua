-- The workloads `church` and `fib` for LuaJIT's interpreter, the peer of the abstract machine.
-- usage: luajit -joff tools/peer.lua church|fib N

---@param n integer
---@return integer
local function fib(n)
  if n < 2 then return n end
  return fib(n - 1) + fib(n - 2)
end

---Negates `true` 2^n times, by doubling a function n times.
---@param n integer
---@return boolean
local function church(n)
  local function twice(f)
    return function(x) return f(f(x)) end
  end
  local step = function(b)
    if b then return false end
    return true
  end
  for _ = 1, n do step = twice(step) end
  return step(true)
end

local workloads = { church = church, fib = fib }
print(workloads[arg[1]](tonumber(arg[2])))
