"""Arica y Parinacota for the example. Towns and passes are real and roughly placed; the rest is invented."""

TOWNS = {
    "Arica": (-18.478, -70.305),
    "Chacalluta": (-18.345, -70.318),
    "Valle de Lluta": (-18.402, -70.285),
    "Azapa": (-18.520, -70.180),
    "Poconchile": (-18.452, -70.066),
    "Zapahuira": (-18.335, -69.590),
    "Putre": (-18.196, -69.559),
    "Las Cuevas": (-18.172, -69.430),
    "Parinacota": (-18.208, -69.280),
    "Chungará": (-18.272, -69.150),
    "Tambo Quemado": (-18.285, -69.045),
    "Caquena": (-18.057, -69.200),
    "Cosapilla": (-17.760, -69.410),
    "Visviri": (-17.595, -69.485),
    "Tacora": (-17.773, -69.725),
    "Alcérreca": (-17.990, -69.660),
    "Puquios": (-18.175, -69.745),
    "Central": (-18.370, -70.030),
    "Guallatire": (-18.499, -69.155),
    "Chilcaya": (-18.790, -69.080),
    "Belén": (-18.467, -69.515),
    "Tignámar": (-18.580, -69.490),
    "Codpa": (-18.830, -69.740),
    "Chaca": (-18.810, -70.160),
    "Cuya": (-19.160, -70.180),
    # Peru
    "Tacna": (-18.010, -70.250),
    "Palca": (-17.780, -69.960),
    "Tripartito": (-17.490, -69.480),
    "Desaguadero": (-16.565, -69.045),
    # Bolivia
    "Charaña": (-17.594, -69.446),
    "Curahuara": (-17.850, -68.420),
    "Patacamaya": (-17.240, -67.920),
    "Viacha": (-16.650, -68.300),
    "La Paz": (-16.496, -68.152),
    "Oruro": (-17.980, -67.130),
    "Sabaya": (-19.016, -68.383),
}

# Each road runs through towns, by name, and bends, as (lat, lon).
# fmt: off
ROADS = {
    "Panamericana": [
        "Tacna", (-18.16, -70.30), (-18.30, -70.315), "Chacalluta", "Valle de Lluta", "Arica",
        (-18.62, -70.25), "Chaca", (-18.98, -70.03), (-19.08, -70.07), "Cuya"],
    "Arica - Tambo Quemado": [
        "Valle de Lluta", (-18.41, -70.17), "Poconchile", (-18.47, -69.88), (-18.42, -69.70), "Zapahuira",
        (-18.26, -69.565), "Putre", "Las Cuevas", "Parinacota", (-18.25, -69.20), "Chungará",
        "Tambo Quemado"],
    "Tambo Quemado - La Paz": [
        "Tambo Quemado", (-18.22, -68.88), (-18.06, -68.62), "Curahuara", (-17.52, -68.20), "Patacamaya",
        (-16.85, -68.12), "La Paz"],
    "Patacamaya - Oruro": ["Patacamaya", (-17.38, -67.66), (-17.64, -67.24), "Oruro"],
    "Oruro - Sabaya": ["Oruro", (-18.20, -67.42), (-18.62, -67.90), (-18.80, -68.24), "Sabaya"],
    "Charaña - La Paz": ["Visviri", "Charaña", (-17.38, -69.10), (-17.12, -68.68), "Viacha", "La Paz"],
    "Tacna - Tripartito": [
        "Tacna", (-17.90, -70.12), "Palca", (-17.66, -69.88), (-17.58, -69.68), "Tripartito",
        (-17.54, -69.50), "Visviri"],
    "Tripartito - Desaguadero": ["Tripartito", (-17.15, -69.60), (-16.78, -69.42), "Desaguadero"],
    "Desaguadero - La Paz": ["Desaguadero", (-16.58, -68.72), (-16.52, -68.38), "La Paz"],
    "Arica - Visviri": [
        "Poconchile", "Central", (-18.31, -69.95), (-18.25, -69.83), "Puquios", (-18.08, -69.70),
        "Alcérreca", (-17.88, -69.70), "Tacora", (-17.71, -69.62), "Visviri"],
    "Parinacota - Visviri": [
        "Parinacota", (-18.13, -69.25), "Caquena", (-17.98, -69.33), (-17.87, -69.38), "Cosapilla",
        (-17.68, -69.46), "Visviri"],
    "Putre - Alcérreca": ["Putre", (-18.12, -69.61), (-18.05, -69.62), "Alcérreca"],
    "Las Cuevas - Surire": [
        "Las Cuevas", (-18.31, -69.35), (-18.40, -69.26), "Guallatire", (-18.65, -69.10), "Chilcaya",
        (-18.88, -69.06), (-18.94, -69.02)],
    "Precordillera": [
        "Zapahuira", (-18.39, -69.54), "Belén", "Tignámar", (-18.71, -69.60), "Codpa", (-18.87, -69.95),
        (-18.91, -70.08)],
    "Valle de Azapa": ["Arica", (-18.50, -70.25), "Azapa", (-18.57, -70.05), (-18.58, -69.94)],
    "Huella de Gallinazos": [
        (-18.16, -70.30), (-18.24, -70.21), (-18.32, -70.165), (-18.37, -70.18), (-18.41, -70.17)],
    "Huella de Central": [(-17.90, -70.12), (-18.08, -70.09), (-18.25, -70.01), "Central"],
    "Huella de Alcérreca": ["Palca", (-17.88, -69.87), (-17.98, -69.77), "Alcérreca"],
    "Huella de Tacora": [(-17.66, -69.88), (-17.71, -69.80), "Tacora"],
    "Huella de Cosapilla": [(-17.38, -69.10), (-17.62, -69.22), (-17.74, -69.33), "Cosapilla"],
    "Huella de Caquena": [(-18.22, -68.88), (-18.08, -68.98), (-18.02, -69.11), "Caquena"],
    "Huella de Japu": ["Tambo Quemado", (-18.33, -69.08), (-18.41, -69.09), "Guallatire"],
    "Huella de Surire": ["Sabaya", (-18.86, -68.66), (-18.77, -68.94), "Chilcaya"],
}
# fmt: on

PRECINCTS = ["Chacalluta", "Poconchile", "Alcérreca", "Visviri", "Putre", "Chungará", "Guallatire"]

CASE_STUDY_PAIRS = [("Chacalluta", "Poconchile"), ("Alcérreca", "Visviri"), ("Chungará", "Guallatire")]
OTHER_PAIRS = [
    ("Poconchile", "Alcérreca"),
    ("Poconchile", "Putre"),
    ("Alcérreca", "Putre"),
    ("Visviri", "Chungará"),
    ("Putre", "Chungará"),
    ("Putre", "Guallatire"),
]

# Name, precinct, latitude, longitude, and visibility in km, which is short in the coastal haze.
POSTS = [
    ("Quebrada Escritos", "Chacalluta", -18.330, -70.322, 3.5),
    ("Pampa Gallinazos", "Chacalluta", -18.335, -70.170, 4),
    ("Estación Central", "Poconchile", -18.295, -70.010, 4.5),
    ("Río Azufre", "Alcérreca", -17.985, -69.740, 6),
    ("Paso Tacora", "Alcérreca", -17.725, -69.775, 7.5),
    ("Hito Tripartito", "Visviri", -17.570, -69.495, 5.5),
    ("Cosapilla", "Visviri", -17.765, -69.385, 6),
    ("Caquena", "Chungará", -18.045, -69.180, 7.5),
    ("Tambo Quemado", "Chungará", -18.295, -69.105, 7.5),
    ("Salar de Surire", "Guallatire", -18.790, -69.020, 7.5),
]
