"""A store's keys as JSON, which any Redis or Valkey can load, unlike their own dump files."""

import base64


def _written(value):
    try:
        return value.decode()
    except UnicodeDecodeError:
        return {"base64": base64.b64encode(value).decode()}


def _read(value):
    return value.encode() if isinstance(value, str) else base64.b64decode(value["base64"])


def dump_keys(redis):
    """Celery's messages and the list of live workers are no part of the format."""
    keys = {}
    for key in sorted(key.decode() for key in redis.scan_iter()):
        if key.startswith(("ronda:celery:", "ronda:workers:")):
            continue
        match redis.type(key):
            case b"string":
                keys[key] = {"string": redis.get(key).decode()}
            case b"hash":
                keys[key] = {
                    "hash": {name.decode(): _written(v) for name, v in sorted(redis.hgetall(key).items())}
                }
            case b"zset":
                scored = redis.zrange(key, 0, -1, withscores=True)
                keys[key] = {"zset": {member.decode(): int(score) for member, score in scored}}
            case other:
                raise ValueError(f"{key} is a {other}")
    return keys


def load_keys(redis, keys):
    for key, held in keys.items():
        match held:
            case {"string": value}:
                redis.set(key, value)
            case {"hash": fields}:
                redis.hset(key, mapping={name: _read(value) for name, value in fields.items()})
            case {"zset": scores}:
                redis.zadd(key, scores)
