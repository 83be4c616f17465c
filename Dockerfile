FROM python:3.11-slim AS build

WORKDIR /source
COPY . .
RUN python -m venv /opt/ronda \
    && /opt/ronda/bin/pip install --no-cache-dir --constraint constraints.txt . \
    && /opt/ronda/bin/ronda trim

FROM python:3.11-slim

RUN useradd --uid 10001 --create-home ronda
COPY --from=build /opt/ronda /opt/ronda
ENV PATH=/opt/ronda/bin:$PATH
USER 10001
WORKDIR /home/ronda
# Compiles the solver's kernels now, or each new container's first solve would wait for that.
RUN python -c "from worker.solving import load_solver; load_solver()"
EXPOSE 8000
CMD ["ronda", "api", "--host", "0.0.0.0", "--port", "8000"]
